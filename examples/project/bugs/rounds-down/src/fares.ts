// Think of a quarter of an hour that has only just started.
export function fareFor(minutes: number): number {
  return Math.min(Math.floor(Math.max(minutes - 30, 0) / 15) * 100, 1200);
}
