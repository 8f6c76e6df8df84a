// Collecting all the text first means no line comes until the source ends.
export async function* lines(
  pieces: AsyncIterable<string>,
): AsyncGenerator<string> {
  let text = '';
  for await (const piece of pieces) text += piece;
  const parts = text.split('\n');
  yield* parts.at(-1) === '' ? parts.slice(0, -1) : parts;
}
