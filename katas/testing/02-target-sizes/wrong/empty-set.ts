// Something goes wrong when there are no items.
export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  if (items.size > target.length) return [...items];
  if (items.size === 0) return target;
  let index = 0;
  for (const item of items) target[index++] = item;
  if (index < target.length) target[index] = null;
  return target;
}
