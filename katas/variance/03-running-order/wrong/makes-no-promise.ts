// The body leaves the array alone, but callers see only the signature, and
// `Act[]` says that it may write.
export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: Act[],
  host: Act,
): Act[] {
  return [host, ...acts.toSorted((a, b) => a.minutes - b.minutes)];
}
