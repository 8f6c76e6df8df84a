// In a tie, `favourite` picks none of the winners.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [...new Set(mine)].filter((day) => yours.includes(day));
}

export function favourite(votes: readonly string[]): string | undefined {
  const count = (day: string) => votes.filter((vote) => vote === day).length;
  const ranked = [...new Set(votes)].sort((a, b) => count(b) - count(a));
  return count(ranked[0]) === count(ranked[1]) ? undefined : ranked[0];
}
