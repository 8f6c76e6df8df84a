// It lists the days backwards. In a tie, the day that came last wins.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [...new Set(mine)].filter((day) => yours.includes(day)).reverse();
}

export function favourite(votes: readonly string[]): string | undefined {
  const count = (day: string) => votes.filter((vote) => vote === day).length;
  const ranked = [...new Set(votes)].sort((a, b) => count(a) - count(b));
  return ranked.at(-1);
}
