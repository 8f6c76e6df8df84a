// A hole reads as `undefined`, but it is still a slot. Compare the index with
// the length.
export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  if (trains.size > rows.length) return [...trains];
  let next = 0;
  for (const train of trains) rows[next++] = train;
  if (rows[next] !== undefined) rows[next] = null;
  return rows;
}
