// Think of a very short trip.
export function fareFor(minutes: number): number {
  return Math.min(Math.ceil((minutes - 30) / 15) * 100, 1200);
}
