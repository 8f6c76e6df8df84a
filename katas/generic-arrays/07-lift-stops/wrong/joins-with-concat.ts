// `concat` opens each argument that is an array, and adds its items one by
// one.
export function stops<T>(first: T, ...others: T[]): T[] {
  return [first].concat(...others);
}
