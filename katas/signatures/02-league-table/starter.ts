export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: Team[]): Team[] {
  return teams.sort((a, b) => a.points < b.points);
}
