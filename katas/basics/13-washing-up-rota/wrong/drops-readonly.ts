// A parameter of type `T[]` claims the right to change the array, so a
// `readonly` array cannot be passed to it.
export function nextWeek<T>(turns: T[]): T[] {
  return [...turns.slice(1), ...turns.slice(0, 1)];
}
