import { expect, test } from 'vitest';
import { KeyedSet } from './solution.js';

const lower = (text: string) => text.toLowerCase();

test('refuses a second item with the same key', () => {
  const list = new KeyedSet(lower);
  expect(list.add('Sales@x.test')).toBe(true);
  expect(list.add('sales@x.test')).toBe(false);
  expect(list.size).toBe(1);
});

test('finds an item by its key', () => {
  const list = new KeyedSet(lower);
  list.add('help@x.test');
  expect(list.contains('HELP@x.test')).toBe(true);
});
