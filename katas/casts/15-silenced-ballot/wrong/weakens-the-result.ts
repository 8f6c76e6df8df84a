// Widening the result to `Record<string, number>` avoids the cast, but now
// every caller can misspell an option unnoticed.
export function tally<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const option of options) counts[option] = 0;
  for (const vote of votes) counts[vote] += 1;
  return counts;
}

export function majority<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): K | undefined {
  const counts = tally(options, votes);
  return options.find((option) => counts[option] > votes.length / 2);
}
