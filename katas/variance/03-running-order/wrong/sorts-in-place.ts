// The host stays out, but `sort` still reorders the caller's array. A
// `readonly` parameter would have shown that.
export type Act = { name: string; minutes: number };

export function runningOrder(
  acts: Act[],
  host: Act,
): Act[] {
  return [host, ...acts.sort((a, b) => a.minutes - b.minutes)];
}
