// Comparing `constructor` finds one exact class. `instanceof` also
// finds its subclasses.
type Class<T> = abstract new (...args: never[]) => T;

export function pick<T>(
  items: readonly unknown[],
  type: Class<T>,
): T[] {
  return items.filter((item): item is T => item?.constructor === type);
}
