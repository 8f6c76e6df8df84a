// Its result can be assigned to an array of anything.
export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): any[] {
  return rows.map((row) => row[key]);
}
