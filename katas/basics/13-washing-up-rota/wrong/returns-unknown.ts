// A type parameter helps only where it is used. The result must be `T[]` too,
// or the caller learns nothing.
export function nextWeek<T>(rota: readonly T[]): unknown[] {
  return [...rota.slice(1), ...rota.slice(0, 1)];
}
