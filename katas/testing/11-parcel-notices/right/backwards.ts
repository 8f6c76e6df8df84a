// It tells the last owner first.
export interface Parcel {
  owner: string;
  arrived: boolean;
}

export function notify(
  parcels: readonly Parcel[],
  send: (owner: string, count: number) => boolean,
): number {
  const counts = new Map<string, number>();
  for (const { owner, arrived } of parcels) {
    if (arrived) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  }
  let delivered = 0;
  for (const [owner, count] of [...counts].reverse()) {
    if (send(owner, count)) delivered++;
  }
  return delivered;
}
