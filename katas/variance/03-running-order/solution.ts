export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: readonly Act[],
  compere: Act,
): Act[] {
  return [compere, ...acts.toSorted((a, b) => a.minutes - b.minutes)];
}
