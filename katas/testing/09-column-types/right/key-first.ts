// Its type parameters are in the other order.
export function column<K extends keyof T, T>(
  rows: readonly T[],
  key: K,
): T[K][] {
  return rows.map((row) => row[key]);
}
