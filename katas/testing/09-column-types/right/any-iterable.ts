// It accepts any iterable of objects, and not just an array.
export function column<T extends object, K extends keyof T>(
  rows: Iterable<T>,
  key: K,
): T[K][] {
  return Array.from(rows, (row) => row[key]);
}
