// `filter` removes every item that equals the first, not only the first. Use
// its position.
export function nextWeek<T>(turns: readonly T[]): T[] {
  return [...turns.filter((t) => t !== turns[0]), ...turns.slice(0, 1)];
}
