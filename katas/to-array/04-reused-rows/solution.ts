export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  if (trains.size > rows.length) return [...trains];
  let next = 0;
  for (const train of trains) rows[next++] = train;
  if (next < rows.length) rows[next] = null;
  return rows;
}
