// In `favourite`, the first vote decides.
export function commonDays(
  mine: readonly string[],
  yours: readonly string[],
): string[] {
  return [...new Set(mine)].filter((day) => yours.includes(day));
}

export function favourite(votes: readonly string[]): string | undefined {
  return votes[0];
}
