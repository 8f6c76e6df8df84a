// Something goes wrong when there are more people than cents.
export function shares(cents: number, people: number): number[] {
  const least = Math.floor(cents / people);
  const extra = cents % people;
  const length = Math.min(people, cents || people);
  return Array.from({ length }, (_, i) => least + (i < extra ? 1 : 0));
}
