// `fill` takes a value, not a function: `make` runs once, and that one
// result goes into every slot.
export function build<T>(
  length: number,
  make: (index: number) => T,
): T[] {
  return new Array<T>(length).fill(make(0));
}
