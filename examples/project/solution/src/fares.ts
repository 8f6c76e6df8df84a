/** In cents. */
export function fareFor(minutes: number): number {
  return Math.min(Math.ceil(Math.max(minutes - 30, 0) / 15) * 100, 1200);
}
