// The caller cannot sort the result.
export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): readonly T[K][] {
  return rows.map((row) => row[key]);
}
