// `NoInfer` marks the parameter that must follow, not the one that decides.
export function mistakes<T>(
  key: readonly NoInfer<T>[],
  sheet: readonly T[],
): number[] {
  const shorter = Math.min(key.length, sheet.length);
  const longer = Math.max(key.length, sheet.length);
  return Array.from({ length: longer }, (_, i) => i).filter(
    (i) => i >= shorter || key[i] !== sheet[i],
  );
}
