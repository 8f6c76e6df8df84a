export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: readonly Act[],
  host: Act,
): Act[] {
  return [host, ...acts.toSorted((a, b) => a.minutes - b.minutes)];
}
