export function mistakes<T>(
  key: readonly T[],
  sheet: readonly T[],
): number[] {
  return [...key.keys()].filter((i) => key[i] !== sheet[i]);
}
