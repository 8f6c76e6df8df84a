// `turns[0]` is `undefined` in an empty array, although its type is `T`. The
// empty array gains an item.
export function nextWeek<T>(turns: readonly T[]): T[] {
  return [...turns.slice(1), turns[0]];
}
