// `favourite` is wrong when nobody has voted.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [...new Set(mine)].filter((day) => yours.includes(day));
}

export function favourite(votes: readonly string[]): string | undefined {
  const count = (day: string) => votes.filter((vote) => vote === day).length;
  const ranked = [...new Set(votes)].sort((a, b) => count(b) - count(a));
  return ranked[0] ?? '';
}
