// Sorting upwards and then reversing also reverses the teams that are equal.
export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: readonly Team[]): Team[] {
  return teams.toSorted(
    (a, b) =>
      a.points - b.points || a.goalDifference - b.goalDifference,
  ).reverse();
}
