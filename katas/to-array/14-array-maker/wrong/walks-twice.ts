// Counting uses a generator up, so a second walk over `items` finds nothing
// to copy.
interface Slots<T> {
  readonly length: number;
  [index: number]: T;
}

export function collect<T, A extends Slots<T>>(
  items: Iterable<T>,
  make: (length: number) => A,
): A {
  const all = [...items];
  const result = make(all.length);
  if (result.length !== all.length) {
    throw new RangeError(`Expected an array of length ${all.length}`);
  }
  let next = 0;
  for (const item of items) result[next++] = item;
  return result;
}
