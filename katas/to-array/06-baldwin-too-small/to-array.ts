export function toArray<T>(items: Set<T>, target: (T | null)[]) {
  if (target.length < items.size) return [...items];
  let next = 0;
  for (const item of items) target[next++] = item;
  if (next < target.length) target[next] = null;
  return target;
}
