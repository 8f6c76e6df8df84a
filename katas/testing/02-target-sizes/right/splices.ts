// It writes the items and the marker in one step.
export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  const copy: (T | null)[] = [...items];
  if (copy.length > target.length) return copy;
  if (copy.length < target.length) copy.push(null);
  target.splice(0, copy.length, ...copy);
  return target;
}
