// The first people pay the larger shares.
export function shares(cents: number, people: number): number[] {
  const least = Math.floor(cents / people);
  const extra = cents % people;
  return Array.from({ length: people }, (_, i) => least + (i < extra ? 1 : 0));
}
