// Calling `next()` by hand leaves the source open.
export function* preview<T>(pages: Iterable<T>, count: number): Generator<T> {
  const source = pages[Symbol.iterator]();
  for (let given = 0; given < count; given++) {
    const step = source.next();
    if (step.done) return;
    yield step.value;
  }
}
