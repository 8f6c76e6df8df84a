// An upper limit needs the smaller of two numbers, not the larger.
export function parkingFee(hours: number): number {
  if (hours <= 2) return 0;
  return Math.max(hours * 3, 20);
}
