// `Number` converts almost anything: `''` and `null` become 0, and `true`
// becomes 1. Check what you were given before you convert it.
export function mileage(field: unknown): number {
  const miles = Number(field);
  if (Number.isInteger(miles) && miles >= 0) return miles;
  throw new TypeError('Not a mileage');
}
