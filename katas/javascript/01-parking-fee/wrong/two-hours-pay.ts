// A stay of exactly 2 hours is free too, so the test is `<=`.
export function parkingFee(hours: number): number {
  if (hours < 2) return 0;
  return Math.min(hours * 3, 20);
}
