import { expect, test } from 'vitest';
import { preview } from './solution.js';

test('fetches only the pages that it yields', () => {
  let fetched = 0;
  function* archive() {
    while (fetched < 50) yield ++fetched;
  }
  expect([...preview(archive(), 2)]).toEqual([1, 2]);
  expect(fetched).toBe(2);
});
