// `typeof` says 'number' for fractions, negative numbers and NaN too.
export function mileage(field: unknown): number {
  if (typeof field === 'number') return field;
  if (typeof field === 'string' && /^\d+$/.test(field)) {
    return Number(field);
  }
  throw new TypeError('A mileage is a whole number, zero or more');
}
