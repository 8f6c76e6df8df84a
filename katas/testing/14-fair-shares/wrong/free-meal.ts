// Something goes wrong when the bill is 0.
export function shares(cents: number, people: number): number[] {
  if (!cents) return [];
  const least = Math.floor(cents / people);
  const extra = cents % people;
  return Array.from({ length: people }, (_, i) => least + (i < extra ? 1 : 0));
}
