// `NoInfer` is on the wrong side. When the items decide `T`, a wider target
// is refused and a narrower one still passes.
export function copyInto<T>(
  items: readonly T[],
  target: NoInfer<T>[],
): T[] {
  if (items.length > target.length) return [...items];
  items.forEach((item, i) => (target[i] = item));
  return target;
}
