// It writes the marker before the items.
export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  const result = items.size > target.length ? [] : target;
  result.fill(null, items.size, items.size + 1);
  return Object.assign(result, [...items]);
}
