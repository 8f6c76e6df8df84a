export type Entry = { time: number; text: string };

export function* merge(
  first: Iterable<Entry>,
  second: Iterable<Entry>,
): Generator<Entry> {
  yield* first;
  yield* second;
}
