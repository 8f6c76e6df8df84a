import { expect, test } from 'vitest';
import { type Done, promised } from './solution.js';

test('waits for the callback', async () => {
  const readCard = (done: Done<string>) => {
    setTimeout(() => done(null, 'card 17'), 10);
  };
  expect(await promised(readCard)).toBe('card 17');
});
