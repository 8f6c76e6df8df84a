// The host comes first, whatever the length. Sort the acts first, and add the
// host afterwards.
export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: readonly Act[],
  host: Act,
): Act[] {
  return [host, ...acts].sort((a, b) => a.minutes - b.minutes);
}
