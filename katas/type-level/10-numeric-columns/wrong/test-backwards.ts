// `number extends Column` asks whether the column can hold any number, not
// whether it holds only numbers.
export type NumericKey<Row> = {
  [Key in keyof Row]-?: number extends Row[Key]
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
  return count === 0 ? undefined : total / count;
}
