// The larger shares are spread along the list.
export function shares(cents: number, people: number): number[] {
  const paidBy = (count: number) => Math.round((cents * count) / people);
  return Array.from({ length: people }, (_, i) => paidBy(i + 1) - paidBy(i));
}
