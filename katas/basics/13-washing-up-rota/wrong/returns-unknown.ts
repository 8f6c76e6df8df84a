// A type parameter helps only where it is used. The result must be `T[]` too,
// or the caller learns nothing.
export function nextWeek<T>(turns: readonly T[]): unknown[] {
  return [...turns.slice(1), ...turns.slice(0, 1)];
}
