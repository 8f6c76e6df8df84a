export function tally<Row, Key extends keyof Row>(
  rows: readonly Row[],
  column: Key,
): Map<Row[Key], number> {
  const counts = new Map<Row[Key], number>();
  for (const row of rows) {
    counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
  }
  return counts;
}
