// The compere opens the show however long that takes. Sort the acts first, and
// add the compere afterwards.
export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: readonly Act[],
  compere: Act,
): Act[] {
  return [compere, ...acts].sort((a, b) => a.minutes - b.minutes);
}
