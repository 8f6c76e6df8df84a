export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  if (items.size > target.length) return [...items];
  let index = 0;
  for (const item of items) target[index++] = item;
  if (index < target.length) target[index] = null;
  return target;
}
