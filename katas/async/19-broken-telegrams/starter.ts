export async function* lines(
  pieces: AsyncIterable<string>,
): AsyncGenerator<string> {
  for await (const piece of pieces) {
    yield* piece.split('\n');
  }
}
