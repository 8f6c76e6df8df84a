export function parkingFee(hours: number): number {
  if (hours <= 2) return 0;
  return Math.min(hours * 3, 20);
}
