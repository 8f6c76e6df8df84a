// When half or more of the people owe an extra cent, the sum is wrong.
export function shares(cents: number, people: number): number[] {
  const least = Math.round(cents / people);
  const extra = cents % people;
  return Array.from({ length: people }, (_, i) => least + (i < extra ? 1 : 0));
}
