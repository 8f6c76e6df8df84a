// By the time the count is tested, the extra page has already been fetched.
export function* preview<T>(pages: Iterable<T>, count: number): Generator<T> {
  if (count === 0) return;
  let given = 0;
  for (const page of pages) {
    if (given === count) return;
    yield page;
    given++;
  }
}
