// A plain `new` signature promises that the class can be constructed, which
// excludes abstract classes. Write `abstract new`.
type Class<T> = new (...args: never[]) => T;

export function pick<T>(
  items: readonly unknown[],
  type: Class<T>,
): T[] {
  return items.filter((item): item is T => item instanceof type);
}
