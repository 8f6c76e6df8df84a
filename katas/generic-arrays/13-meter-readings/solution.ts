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
  const use: number[] = [];
  for (let day = 1; day < readings.length; day++) {
    use.push(readingOn(readings, day) - readingOn(readings, day - 1));
  }
  return use;
}
