export function* houseNumbers(first: number, last: number): Generator<number> {
  yield first;
}
