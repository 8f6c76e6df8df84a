export type Night = { date: string; rooms: number };

export function freeDates(
  nights: Iterable<Night>,
  page: number,
  size: number,
): string[] {
  return [...nights].map((night) => night.date);
}
