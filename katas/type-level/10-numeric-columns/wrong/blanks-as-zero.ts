// A blank is no reading at all. Dividing by every row counts it as zero.
export type NumericKey<Row> = {
  [Key in keyof Row]-?: NonNullable<Row[Key]> extends number
    ? Key
    : never;
}[keyof Row];

export function average<Row>(
  rows: readonly Row[],
  column: NumericKey<Row>,
): number | undefined {
  let total = 0;
  let count = 0;
  for (const row of rows) {
    const value = row[column];
    if (typeof value !== 'number') continue;
    total += value;
    count++;
  }
  return count === 0 ? undefined : total / rows.length;
}
