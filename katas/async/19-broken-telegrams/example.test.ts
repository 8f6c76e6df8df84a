import { expect, test } from 'vitest';
import { lines } from './solution.js';

test('joins a line that came in two pieces', async () => {
  async function* pieces() {
    yield 'ARRIVING MON';
    yield 'DAY\nSEND CAR\n';
  }
  const seen: string[] = [];
  for await (const line of lines(pieces())) seen.push(line);
  expect(seen).toEqual(['ARRIVING MONDAY', 'SEND CAR']);
});
