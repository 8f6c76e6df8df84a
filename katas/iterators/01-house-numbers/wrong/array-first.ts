// Filling an array first never ends on an endless street.
export function* houseNumbers(first: number, last: number): Generator<number> {
  const houses: number[] = [];
  for (let house = first; house <= last; house += 2) houses.push(house);
  yield* houses;
}
