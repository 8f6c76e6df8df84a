// Someone is told that no parcels have arrived.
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
    counts.set(owner, (counts.get(owner) ?? 0) + Number(arrived));
  }
  let delivered = 0;
  for (const [owner, count] of counts) {
    if (send(owner, count) && count > 0) delivered++;
  }
  return delivered;
}
