// A mapped type keeps optional keys optional, so indexing it adds `undefined`
// to the union of names.
export type NumericKey<Row> = {
  [Key in keyof Row]: NonNullable<Row[Key]> extends number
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
    const value = column === undefined ? undefined : row[column];
    if (typeof value !== 'number') continue;
    total += value;
    count++;
  }
  return count === 0 ? undefined : total / count;
}
