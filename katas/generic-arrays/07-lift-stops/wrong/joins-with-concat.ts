// `concat` opens each argument that is an array, and adds its items one by
// one.
export function stops<T>(...floors: T[]): T[] {
  return new Array<T>().concat(...floors);
}
