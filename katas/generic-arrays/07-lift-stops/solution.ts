export function stops<T>(first: T, ...others: T[]): T[] {
  return [first, ...others];
}
