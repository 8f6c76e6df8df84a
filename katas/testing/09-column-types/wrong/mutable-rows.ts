// Some arrays of rows are refused.
export function column<T, K extends keyof T>(
  rows: T[],
  key: K,
): T[K][] {
  return rows.map((row) => row[key]);
}
