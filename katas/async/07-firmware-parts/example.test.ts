import { expect, test } from 'vitest';
import { install } from './solution.js';

test('adds up the bytes', async () => {
  expect(await install(['boot', 'ui'], async (part) => part.length)).toBe(6);
});
