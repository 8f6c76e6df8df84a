// An interface has no index signature, so it is not a `Record<string, unknown>`.
// `Row` needs no such constraint.
export function tally<Row extends Record<string, unknown>, Key extends keyof Row>(
  rows: readonly Row[],
  column: Key,
): Map<Row[Key], number> {
  const counts = new Map<Row[Key], number>();
  for (const row of rows) {
    counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
  }
  return counts;
}
