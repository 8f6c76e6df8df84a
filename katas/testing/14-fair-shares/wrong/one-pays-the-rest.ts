// The sum is right, but one person can pay too much.
export function shares(cents: number, people: number): number[] {
  const least = Math.floor(cents / people);
  const extra = cents % people;
  return Array.from({ length: people }, (_, i) => least + (i ? 0 : extra));
}
