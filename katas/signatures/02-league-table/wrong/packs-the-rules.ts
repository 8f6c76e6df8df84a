// One number made from both rules works only while the goal difference is
// small. Compare the rules one after the other.
export interface Team {
  name: string;
  points: number;
  goalDifference: number;
}

export function standings(teams: readonly Team[]): Team[] {
  return teams.toSorted(
    (a, b) =>
      b.points * 100 + b.goalDifference -
      (a.points * 100 + a.goalDifference),
  );
}
