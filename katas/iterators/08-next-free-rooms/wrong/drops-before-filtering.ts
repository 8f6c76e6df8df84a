// Before the filter, `drop` counts the full nights too.
export type Night = { date: string; rooms: number };

export function freeDates(
  nights: Iterable<Night>,
  page: number,
  size: number,
): string[] {
  return Iterator.from(nights)
    .drop(page * size)
    .filter((night) => night.rooms > 0)
    .take(size)
    .map((night) => night.date)
    .toArray();
}
