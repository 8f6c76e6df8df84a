// The type is wrong for a union of string literals.
type Wide<V> = V extends string ? string : V;

export function column<T, K extends keyof T>(
  rows: readonly T[],
  key: K,
): Wide<T[K]>[] {
  return rows.map((row) => row[key] as Wide<T[K]>);
}
