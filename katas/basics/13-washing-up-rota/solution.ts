export function nextWeek<T>(turns: readonly T[]): T[] {
  return [...turns.slice(1), ...turns.slice(0, 1)];
}
