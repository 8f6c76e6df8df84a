// With a count of 0, the first page is yielded before the count is tested.
export function* preview<T>(pages: Iterable<T>, count: number): Generator<T> {
  let given = 0;
  for (const page of pages) {
    yield page;
    given++;
    if (given === count) return;
  }
}
