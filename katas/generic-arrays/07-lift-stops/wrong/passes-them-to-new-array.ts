// `new Array` treats a single number as a length, so one floor becomes an
// array of holes.
export function stops<T>(...floors: T[]): T[] {
  return new Array<T>(...floors);
}
