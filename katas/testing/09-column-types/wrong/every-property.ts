// The result's type does not depend on the key.
export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): T[keyof T][] {
  return rows.map((row) => row[key]);
}
