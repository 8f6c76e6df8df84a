// The full price ends too soon.
export function poolPrice(age: number): number {
  if (age < 4) return 0;
  if (age < 16) return 3;
  if (age < 64) return 7;
  return 5;
}
