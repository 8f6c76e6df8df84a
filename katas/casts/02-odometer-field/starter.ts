export function mileage(field: unknown): number {
  return field as number;
}
