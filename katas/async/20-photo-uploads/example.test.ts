import { expect, test } from 'vitest';
import { mapLimited } from './solution.js';

test('runs two at a time', async () => {
  let running = 0;
  let most = 0;
  const names = await mapLimited(['a', 'b', 'c'], 2, async (photo) => {
    most = Math.max(most, ++running);
    await new Promise((done) => setTimeout(done, 5));
    running--;
    return `${photo}.jpg`;
  });
  expect([names, most]).toEqual([['a.jpg', 'b.jpg', 'c.jpg'], 2]);
});
