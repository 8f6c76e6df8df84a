// @ts-nocheck

export function tally<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): Record<K, number> {
  const counts: Record<K, number> = {};
  for (const option of options) counts[option] = 0;
  for (const vote of votes) counts[vote] += 1;
  return counts;
}

export function majority<K extends string>(
  options: readonly K[],
  votes: readonly NoInfer<K>[],
): K | undefined {
  const counts = tally(options, votes);
  return options.find((option) => counts[option] > votes.size / 2);
}
