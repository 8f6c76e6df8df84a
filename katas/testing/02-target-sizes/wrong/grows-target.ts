// The result is right for a target that is too small. Is the target right?
export function toArray<T>(
  items: ReadonlySet<T>,
  target: (T | null)[],
): (T | null)[] {
  let index = 0;
  for (const item of items) target[index++] = item;
  if (index < target.length) target[index] = null;
  return target;
}
