// When the trains fit exactly there is no slot for a marker, and writing one
// makes the array longer.
export function post<T>(
  trains: ReadonlySet<T>,
  rows: (T | null)[],
): (T | null)[] {
  if (trains.size > rows.length) return [...trains];
  let next = 0;
  for (const train of trains) rows[next++] = train;
  rows[next] = null;
  return rows;
}
