export type Night = { date: string; rooms: number };

export function freeDates(
  nights: Iterable<Night>,
  page: number,
  size: number,
): string[] {
  return Iterator.from(nights)
    .filter((night) => night.rooms > 0)
    .drop(page * size)
    .take(size)
    .map((night) => night.date)
    .toArray();
}
