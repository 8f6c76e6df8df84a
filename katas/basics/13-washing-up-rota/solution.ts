export function nextWeek<T>(rota: readonly T[]): T[] {
  return [...rota.slice(1), ...rota.slice(0, 1)];
}
