// Some cents are paid by nobody.
export function shares(cents: number, people: number): number[] {
  const least = Math.floor(cents / people);
  return Array.from({ length: people }, () => least);
}
