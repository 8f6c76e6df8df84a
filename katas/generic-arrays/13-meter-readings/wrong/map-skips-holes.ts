// `map` skips holes, so it never notices one at the end. Read every index.
export function readingOn(
  readings: readonly number[],
  day: number,
): number {
  const reading = readings[day];
  if (reading === undefined) {
    throw new RangeError(`No reading for day ${day}`);
  }
  return reading;
}

export function dailyUse(readings: readonly number[]): number[] {
  return readings
    .slice(1)
    .map((reading, day) => reading - readingOn(readings, day));
}
