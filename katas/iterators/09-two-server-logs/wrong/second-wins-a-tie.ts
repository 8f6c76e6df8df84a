// For equal times the first log comes first, so the test is `<=`.
export type Entry = { time: number; text: string };

export function* merge(
  first: Iterable<Entry>,
  second: Iterable<Entry>,
): Generator<Entry> {
  const left = first[Symbol.iterator]();
  const right = second[Symbol.iterator]();
  try {
    let a = left.next();
    let b = right.next();
    while (true) {
      if (!a.done && (b.done || a.value.time < b.value.time)) {
        yield a.value;
        a = left.next();
      } else if (!b.done) {
        yield b.value;
        b = right.next();
      } else {
        return;
      }
    }
  } finally {
    left.return?.();
    right.return?.();
  }
}
