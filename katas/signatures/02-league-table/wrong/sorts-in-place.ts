// `sort` does not make a copy: it reorders the caller's array and returns it.
export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: Team[]): Team[] {
  return teams.sort(
    (a, b) =>
      b.points - a.points || b.goalDifference - a.goalDifference,
  );
}
