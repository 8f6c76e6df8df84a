// The type is wrong for an optional property.
export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): NonNullable<T[K]>[] {
  return rows.map((row) => row[key]!);
}
