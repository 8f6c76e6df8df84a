// Its type parameters are the row and the key, and a row may be of any type.
export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): T[K][] {
  return rows.map((row) => row[key]);
}
