// `unknown[]` demands a constructor that accepts anything, and one that needs
// a number does not. `never[]` fits any list of parameters.
type Class<T> = abstract new (...args: unknown[]) => T;

export function pick<T>(
  items: readonly unknown[],
  type: Class<T>,
): T[] {
  return items.filter((item): item is T => item instanceof type);
}
