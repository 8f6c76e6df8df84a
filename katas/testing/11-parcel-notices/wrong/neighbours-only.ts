// The count is wrong when an owner's parcels are not next to each other.
export interface Parcel {
  owner: string;
  arrived: boolean;
}

export function notify(
  parcels: readonly Parcel[],
  send: (owner: string, count: number) => boolean,
): number {
  const counts = new Map<string, number>();
  let last: string | undefined;
  for (const { owner, arrived } of parcels) {
    const before = owner === last ? (counts.get(owner) ?? 0) : 0;
    if (arrived) counts.set(owner, before + 1);
    last = owner;
  }
  let delivered = 0;
  for (const [owner, count] of counts) {
    if (send(owner, count)) delivered++;
  }
  return delivered;
}
