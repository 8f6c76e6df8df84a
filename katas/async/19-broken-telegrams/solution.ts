export async function* lines(
  pieces: AsyncIterable<string>,
): AsyncGenerator<string> {
  let unfinished = '';
  for await (const piece of pieces) {
    const parts = (unfinished + piece).split('\n');
    unfinished = parts[parts.length - 1];
    yield* parts.slice(0, -1);
  }
  if (unfinished !== '') yield unfinished;
}
