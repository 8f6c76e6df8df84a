// `commonDays` can list a day twice.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [
    ...mine.filter((day) => yours.includes(day)),
    ...yours.filter((day, at) => mine.includes(day) && yours.indexOf(day) < at),
  ];
}

export function favourite(votes: readonly string[]): string | undefined {
  const count = (day: string) => votes.filter((vote) => vote === day).length;
  const ranked = [...new Set(votes)].sort((a, b) => count(b) - count(a));
  return ranked[0];
}
