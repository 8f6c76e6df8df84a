export function copyInto<T>(
  items: readonly T[],
  target: T[],
): T[] {
  if (items.length > target.length) return [...items];
  items.forEach((item, i) => (target[i] = item));
  return target;
}
