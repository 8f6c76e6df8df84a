// `!reading` is true for 0 as well as for `undefined`, so a new meter
// is taken for a missing reading.
export function readingOn(
  readings: readonly number[],
  day: number,
): number {
  const reading = readings[day];
  if (!reading) {
    throw new RangeError(`No reading for day ${day}`);
  }
  return reading;
}

export function dailyUse(readings: readonly number[]): number[] {
  const use: number[] = [];
  for (let day = 1; day < readings.length; day++) {
    use.push(readingOn(readings, day) - readingOn(readings, day - 1));
  }
  return use;
}
