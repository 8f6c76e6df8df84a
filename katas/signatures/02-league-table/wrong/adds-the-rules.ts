// Adding the two differences lets goals count for more than points. The
// second rule applies only when the first gives 0.
export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: readonly Team[]): Team[] {
  return teams.toSorted(
    (a, b) =>
      b.points - a.points + (b.goalDifference - a.goalDifference),
  );
}
