// `Array.from` passes the slot's value first and the index second, so
// `make` receives `undefined` if you hand it over directly.
export function build<T>(
  length: number,
  make: (index: number) => T,
): T[] {
  return Array.from({ length }, make);
}
