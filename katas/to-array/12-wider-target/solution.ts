export function copyInto<Slot, Item extends Slot>(
  items: readonly Item[],
  target: Slot[],
): Slot[] {
  if (items.length > target.length) return [...items];
  items.forEach((item, i) => (target[i] = item));
  return target;
}
