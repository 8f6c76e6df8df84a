export function build<T>(
  length: number,
  make: (index: number) => T,
): T[] {
  return new Array<T>(length).map((_, index) => make(index));
}
