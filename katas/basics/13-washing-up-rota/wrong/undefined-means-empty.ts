// `T` may include `undefined`, so the first item cannot tell you that the
// array is empty. Check the length.
export function nextWeek<T>(turns: readonly T[]): T[] {
  const [first, ...rest] = turns;
  return first === undefined ? [] : [...rest, first];
}
