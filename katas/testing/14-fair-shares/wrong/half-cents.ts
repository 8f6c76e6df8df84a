// The sum is right and the shares are close, but can they be paid in coins?
export function shares(cents: number, people: number): number[] {
  const least = Math.floor(cents / people);
  const extra = cents % people;
  const result = new Array<number>(people).fill(least);
  for (let half = 0; half < extra * 2; half++) result[half % people] += 0.5;
  return result;
}
