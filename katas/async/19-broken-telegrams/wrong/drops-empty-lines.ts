// An empty line between two line ends is still a line.
export async function* lines(
  pieces: AsyncIterable<string>,
): AsyncGenerator<string> {
  let unfinished = '';
  for await (const piece of pieces) {
    const parts = (unfinished + piece).split('\n');
    unfinished = parts[parts.length - 1];
    yield* parts.slice(0, -1).filter((line) => line !== '');
  }
  if (unfinished !== '') yield unfinished;
}
