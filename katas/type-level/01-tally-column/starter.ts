export function tally(
  rows: readonly Record<string, unknown>[],
  column: string,
): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (const row of rows) {
    counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
  }
  return counts;
}
