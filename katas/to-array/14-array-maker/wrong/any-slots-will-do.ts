// `Slots<unknown>` does not tie the slots to the items, so strings can be
// sent to a `Float32Array`.
interface Slots<T> {
  readonly length: number;
  [index: number]: T;
}

export function collect<T, A extends Slots<unknown>>(
  items: Iterable<T>,
  make: (length: number) => A,
): A {
  const all = [...items];
  const result = make(all.length);
  if (result.length !== all.length) {
    throw new RangeError(`Expected an array of length ${all.length}`);
  }
  all.forEach((item, i) => (result[i] = item));
  return result;
}
