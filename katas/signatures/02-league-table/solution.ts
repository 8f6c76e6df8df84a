export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: readonly Team[]): Team[] {
  return teams.toSorted(
    (a, b) =>
      b.points - a.points || b.goalDifference - a.goalDifference,
  );
}
