// Think of a very long trip.
export function fareFor(minutes: number): number {
  return Math.ceil(Math.max(minutes - 30, 0) / 15) * 100;
}
