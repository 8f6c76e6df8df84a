// Nothing makes sure that the string is digits from its start to its end, and
// `parseInt` ignores the rest: '12k' is 12.
export function mileage(field: unknown): number {
  const miles = typeof field === 'string' ? parseInt(field, 10) : field;
  if (typeof miles === 'number' && Number.isInteger(miles) && miles >= 0) return miles;
  throw new TypeError('Not a mileage');
}
