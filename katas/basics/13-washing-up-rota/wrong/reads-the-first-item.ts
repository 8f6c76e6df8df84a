// `rota[0]` is `undefined` in an empty array, although its type is `T`. The
// empty rota gains an item.
export function nextWeek<T>(rota: readonly T[]): T[] {
  return [...rota.slice(1), rota[0]];
}
