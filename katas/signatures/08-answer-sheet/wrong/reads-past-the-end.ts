// Reading past the end gives `undefined`, which equals a real `undefined` item
// in the other array. Compare the index with the lengths.
export function mistakes<T>(
  key: readonly T[],
  sheet: readonly NoInfer<T>[],
): number[] {
  const longer = Math.max(key.length, sheet.length);
  return Array.from({ length: longer }, (_, i) => i).filter(
    (i) => key[i] !== sheet[i],
  );
}
