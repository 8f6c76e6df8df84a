/** In cents. */
export function fareFor(minutes: number): number {
  throw new Error('Not written yet');
}
