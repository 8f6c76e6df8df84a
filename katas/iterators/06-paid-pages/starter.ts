export function* preview<T>(pages: Iterable<T>, count: number): Generator<T> {
  yield* [...pages].slice(0, count);
}
