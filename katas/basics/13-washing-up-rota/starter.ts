export function nextWeek(turns: readonly unknown[]): unknown[] {
  return [...turns.slice(1), ...turns.slice(0, 1)];
}
