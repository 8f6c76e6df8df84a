// A parameter of type `T[]` claims the right to change the array, so a
// `readonly` array cannot be passed to it.
export function nextWeek<T>(rota: T[]): T[] {
  return [...rota.slice(1), ...rota.slice(0, 1)];
}
