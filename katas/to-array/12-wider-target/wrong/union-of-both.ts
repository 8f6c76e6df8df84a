// `(Item | Slot)[]` describes what the target holds afterwards, but any array
// is assignable to it, so nothing is refused.
export function copyInto<Slot, Item>(
  items: readonly Item[],
  target: (Item | Slot)[],
): (Item | Slot)[] {
  if (items.length > target.length) return [...items];
  items.forEach((item, i) => (target[i] = item));
  return target;
}
