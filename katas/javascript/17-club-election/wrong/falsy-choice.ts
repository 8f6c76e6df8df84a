// `!choice` is true for the empty string too, which is a name like any other.
type Ballot = { voter: string; choice?: string };

export function winners(ballots: Ballot[]): string[] {
  const voted = new Set<string>();
  const votes = new Map<string, number>();
  for (const { voter, choice } of ballots) {
    if (voted.has(voter)) continue;
    voted.add(voter);
    if (!choice) continue;
    votes.set(choice, (votes.get(choice) ?? 0) + 1);
  }
  const most = Math.max(...votes.values());
  return [...votes.keys()].filter((name) => votes.get(name) === most);
}
