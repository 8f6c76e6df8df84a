// It throws for an age that is not a whole number from 0 to 120.
export function poolPrice(age: number): number {
  if (!Number.isInteger(age) || age < 0 || age > 120) {
    throw new RangeError(`${age} is not an age`);
  }
  return age >= 65 ? 5 : age >= 16 ? 7 : age >= 4 ? 3 : 0;
}
