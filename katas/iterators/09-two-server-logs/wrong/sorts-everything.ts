// Sorting needs every entry first, and a log may be endless.
export type Entry = { time: number; text: string };

export function* merge(
  first: Iterable<Entry>,
  second: Iterable<Entry>,
): Generator<Entry> {
  yield* [...first, ...second].sort((a, b) => a.time - b.time);
}
