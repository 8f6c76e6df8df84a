// The full price starts too late.
export function poolPrice(age: number): number {
  if (age < 4) return 0;
  if (age <= 16) return 3;
  if (age < 65) return 7;
  return 5;
}
