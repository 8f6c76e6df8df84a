// The full price starts too soon.
export function poolPrice(age: number): number {
  if (age < 4) return 0;
  if (age < 15) return 3;
  if (age < 65) return 7;
  return 5;
}
