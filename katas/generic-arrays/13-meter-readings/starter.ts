export function readingOn(
  readings: readonly number[],
  day: number,
): number {
  return readings[day];
}

export function dailyUse(readings: readonly number[]): number[] {
  const use: number[] = [];
  for (let day = 1; day < readings.length; day++) {
    use.push(readings[day] - readings[day - 1]);
  }
  return use;
}
