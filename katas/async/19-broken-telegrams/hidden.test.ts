import { expect, expectTypeOf, test } from 'vitest';
import { lines } from './solution.js';

/** Gives the pieces and throws an Error among them. Notes what happens. */
async function* source(pieces: (string | Error)[], events: string[] = []) {
  try {
    for (const piece of pieces) {
      events.push('piece');
      if (piece instanceof Error) throw piece;
      yield piece;
    }
  } finally {
    events.push('closed');
  }
}

async function read(pieces: AsyncIterable<string>, seen: string[] = []) {
  for await (const line of lines(pieces)) {
    expectTypeOf(line).toEqualTypeOf<string>();
    seen.push(line);
  }
  return seen;
}

test('gives the same lines wherever the text is cut', async () => {
  const text = '\nNO \n\nA\n SUN';
  for (let a = 0; a <= text.length; a++) {
    for (let b = a; b <= text.length; b++) {
      const pieces = [text.slice(0, a), text.slice(a, b), text.slice(b)];
      expect(await read(source(pieces))).toEqual(['', 'NO ', '', 'A', ' SUN']);
    }
  }
});

test('gives the text after the last line end unless it is empty', async () => {
  expect(await read(source([]))).toEqual([]);
  expect(await read(source(['A\n', '']))).toEqual(['A']);
  expect(await read(source(['A\n', ' ']))).toEqual(['A', ' ']);
});

test('asks for a piece only when it needs one', async () => {
  const events: string[] = [];
  await read(source(['A\nB\n', 'C', '\n'], events), events);
  expect(events.join(' ')).toBe('piece A B piece piece C closed');
});

test('closes the source when the reader stops', async () => {
  const events: string[] = [];
  for await (const _ of lines(source(['A\nB', 'C\n'], events))) break;
  expect(events).toEqual(['piece', 'closed']);
});

test('passes on a failure, without the unfinished line', async () => {
  const error = new Error('Line down');
  const seen: string[] = [];
  await expect(read(source(['A\nB', error]), seen)).rejects.toBe(error);
  expect(seen).toEqual(['A']);
});
