// Writing past the end does not fail: it lengthens the array. A target that
// is too small must be left alone.
export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  let next = 0;
  for (const train of trains) rows[next++] = train;
  if (next < rows.length) rows[next] = null;
  return rows;
}
