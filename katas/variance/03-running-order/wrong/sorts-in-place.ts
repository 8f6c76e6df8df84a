// The compere stays out, but `sort` still reorders the caller's array. A
// `readonly` parameter would have shown that.
export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: Act[],
  compere: Act,
): Act[] {
  return [compere, ...acts.sort((a, b) => a.minutes - b.minutes)];
}
