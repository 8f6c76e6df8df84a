// `keyof Row` alone forgets which column was named, so the keys get the type
// of every column. Capture the name in a type parameter.
export function tally<Row>(
  rows: readonly Row[],
  column: keyof Row,
): Map<Row[keyof Row], number> {
  const counts = new Map<Row[keyof Row], number>();
  for (const row of rows) {
    counts.set(row[column], (counts.get(row[column]) ?? 0) + 1);
  }
  return counts;
}
