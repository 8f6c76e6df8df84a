type Ballot = { voter: string; choice?: string };

export function winners(ballots: Ballot[]): string[] {
  return [];
}
