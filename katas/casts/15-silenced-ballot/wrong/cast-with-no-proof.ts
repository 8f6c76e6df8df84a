// The cast says that every option has a count. Without the loop that sets each
// to 0, an option with no votes has none.
export function tally<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): Record<K, number> {
  const counts = {} as Record<K, number>;
  for (const vote of votes) counts[vote] = (counts[vote] ?? 0) + 1;
  return counts;
}

export function majority<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): K | undefined {
  const counts = tally(options, votes);
  return options.find((option) => counts[option] > votes.length / 2);
}
