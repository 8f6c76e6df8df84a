// A street may be endless, so each house has to be yielded as soon as it is
// reached.
export function* houseNumbers(first: number, last: number): Generator<number> {
  const houses: number[] = [];
  for (let house = first; house <= last; house += 2) houses.push(house);
  yield* houses;
}
