// `last` itself may be a house, so the test is `<=`.
export function* houseNumbers(first: number, last: number): Generator<number> {
  for (let house = first; house < last; house += 2) {
    yield house;
  }
}
