export function nextWeek(rota: readonly unknown[]): unknown[] {
  return [...rota.slice(1), ...rota.slice(0, 1)];
}
