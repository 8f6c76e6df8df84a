import { expect, test } from 'vitest';
import { Numbered, Bullets } from './solution.js';

test('numbers the items', () => {
  expect(new Numbered().print(['tent', 'map'])).toBe('1. tent\n2. map');
});

test('marks the items with a symbol', () => {
  expect(new Bullets('*').print(['tent', 'map'])).toBe('* tent\n* map');
});
