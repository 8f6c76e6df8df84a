export function collect<T>(
  items: Iterable<T>,
  make: (length: number) => T[],
): T[] {
  const result = make(0);
  for (const item of items) result.push(item);
  return result;
}
