export function parkingFee(hours: number): number {
  return hours * 3;
}
