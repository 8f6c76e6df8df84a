export function pick<T>(items: readonly unknown[]): T[] {
  return items.filter((item) => item instanceof T);
}
