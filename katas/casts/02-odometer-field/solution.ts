export function mileage(field: unknown): number {
  if (typeof field === 'number') {
    if (Number.isInteger(field) && field >= 0) return field;
  }
  if (typeof field === 'string' && /^\d+$/.test(field)) {
    return Number(field);
  }
  throw new TypeError('A mileage is a whole number, zero or more');
}
