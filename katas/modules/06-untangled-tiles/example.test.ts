import { expect, test } from 'vitest';
import { parseTile } from './tile.js';

test('tile.ts can be imported first', () => {
  expect(parseTile('.').canEnter()).toBe(true);
  expect(parseTile('+').canEnter()).toBe(false);
});
