export function select<Row extends object>(
  rows: readonly Row[],
  list: string,
): Partial<Row>[] {
  const columns = list.split(', ') as (keyof Row)[];
  return rows.map((row) => {
    const picked: Partial<Row> = {};
    for (const column of columns) picked[column] = row[column];
    return picked;
  });
}
