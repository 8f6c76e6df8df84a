export function stops<T>(...floors: T[]): T[] {
  return floors;
}
