type Ballot = { voter: string; choice?: string };

export function winners(ballots: Ballot[]): string[] {
  const voted = new Set<string>();
  const votes = new Map<string, number>();
  for (const { voter, choice } of ballots) {
    if (voted.has(voter)) continue;
    voted.add(voter);
    if (choice === undefined) continue;
    votes.set(choice, (votes.get(choice) ?? 0) + 1); // @equivalent any starting count gives the same winners
  }
  const most = Math.max(...votes.values());
  return [...votes.keys()].filter((name) => votes.get(name) === most);
}
