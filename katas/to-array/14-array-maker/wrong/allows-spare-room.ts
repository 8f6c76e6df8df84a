// An array that is too long is wrong as well: with no marker, its spare slots
// would pass for items.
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
  if (result.length < all.length) {
    throw new RangeError(`Expected an array of length ${all.length}`);
  }
  all.forEach((item, i) => (result[i] = item));
  return result;
}
