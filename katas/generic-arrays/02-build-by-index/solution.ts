export function build<T>(
  length: number,
  make: (index: number) => T,
): T[] {
  return Array.from({ length }, (_, index) => make(index));
}
