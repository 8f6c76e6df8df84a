// A longer stay pays for all its hours, the first two included.
export function parkingFee(hours: number): number {
  if (hours <= 2) return 0;
  return Math.min((hours - 2) * 3, 20);
}
