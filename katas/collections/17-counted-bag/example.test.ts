import { expect, test } from 'vitest';
import { Bag } from './solution.js';

function bagOf<T>(...items: T[]): Bag<T> {
  const bag = new Bag<T>();
  for (const item of items) bag.add(item);
  return bag;
}

test('gives every copy, kind by kind', () => {
  const coins = bagOf(20, 5, 20);
  expect([...coins]).toEqual([20, 20, 5]);
  expect(coins.size).toBe(3);
});

test('removes one copy through the inherited remove', () => {
  const coins = bagOf(20, 5, 20);
  expect(coins.remove(20)).toBe(true);
  expect(coins.count(20)).toBe(1);
});
