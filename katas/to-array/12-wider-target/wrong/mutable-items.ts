// The items are only read, so their parameter should stay `readonly`.
export function copyInto<Slot, Item extends Slot>(
  items: Item[],
  target: Slot[],
): Slot[] {
  if (items.length > target.length) return [...items];
  items.forEach((item, i) => (target[i] = item));
  return target;
}
