// Returning `Slots<T>` forgets which kind of array was made. A type parameter
// for the array carries that to the result.
interface Slots<T> {
  readonly length: number;
  [index: number]: T;
}

export function collect<T>(
  items: Iterable<T>,
  make: (length: number) => Slots<T>,
): Slots<T> {
  const all = [...items];
  const result = make(all.length);
  if (result.length !== all.length) {
    throw new RangeError(`Expected an array of length ${all.length}`);
  }
  all.forEach((item, i) => (result[i] = item));
  return result;
}
