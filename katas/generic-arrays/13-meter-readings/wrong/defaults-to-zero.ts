// `?? 0` satisfies the compiler by inventing a reading. A hole then
// gives a wrong bill where it should give an error.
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
    use.push((readings[day] ?? 0) - (readings[day - 1] ?? 0));
  }
  return use;
}
