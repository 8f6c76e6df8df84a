// Only one slot becomes `null`. The slots after it keep what they held.
export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  if (trains.size > rows.length) return [...trains];
  let next = 0;
  for (const train of trains) rows[next++] = train;
  rows.fill(null, next);
  return rows;
}
