export function* preview<T>(pages: Iterable<T>, count: number): Generator<T> {
  if (count === 0) return;
  let given = 0;
  for (const page of pages) {
    yield page;
    given++;
    if (given === count) return;
  }
}
