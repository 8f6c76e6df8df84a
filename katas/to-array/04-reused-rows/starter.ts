export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  for (const train of trains) rows.push(train);
  return rows;
}
