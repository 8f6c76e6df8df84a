export type NumericKey<Row> = keyof Row;

export function average<Row>(
  rows: readonly Row[],
  column: NumericKey<Row>,
): number | undefined {
  let total = 0;
  for (const row of rows) total += Number(row[column]);
  return total / rows.length;
}
