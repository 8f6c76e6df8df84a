// It returns a new array for a small target, but only after writing to it.
export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  let index = 0;
  for (const item of items) {
    if (index === target.length) return [...items];
    target[index++] = item;
  }
  if (index < target.length) target[index] = null;
  return target;
}
