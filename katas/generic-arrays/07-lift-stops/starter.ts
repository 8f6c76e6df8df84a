export function stops<T>(first: T, second: T): T[] {
  return new Array<T>(first, second);
}
