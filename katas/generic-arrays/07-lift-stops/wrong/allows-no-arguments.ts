// A rest parameter may be empty, so it cannot require an argument by itself.
export function stops<T>(...items: T[]): T[] {
  return items;
}
