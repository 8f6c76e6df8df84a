// The count includes parcels that are still on their way.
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
    const theirs = parcels.filter((parcel) => parcel.owner === owner);
    if (arrived) counts.set(owner, theirs.length);
  }
  let delivered = 0;
  for (const [owner, count] of counts) {
    if (send(owner, count)) delivered++;
  }
  return delivered;
}
