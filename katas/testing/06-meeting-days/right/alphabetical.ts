// It uses the alphabet for the order of the days, and to settle a tie.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [...new Set(mine)].filter((day) => yours.includes(day)).sort();
}

export function favourite(votes: readonly string[]): string | undefined {
  const count = (day: string) => votes.filter((vote) => vote === day).length;
  const ranked = votes.toSorted().sort((a, b) => count(b) - count(a));
  return ranked[0];
}
