// It charges the full price for a number that is in no group.
const GROUPS = [
  { from: 0, to: 3, price: 0 },
  { from: 4, to: 15, price: 3 },
  { from: 65, to: 120, price: 5 },
];

export function poolPrice(age: number): number {
  return GROUPS.find(({ from, to }) => from <= age && age <= to)?.price ?? 7;
}
