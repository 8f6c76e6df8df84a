import { expect, expectTypeOf, test } from 'vitest';
import { Necklace } from './solution.js';

test('has exactly as many beads as its length', () => {
  expect([...new Necklace(['a', 'b', 'c'], 7)].join('')).toBe('abcabca');
  expect([...new Necklace(['a', 'b', 'c'], 2)]).toEqual(['a', 'b']);
  expect([...new Necklace(['a'], 0)]).toEqual([]);
});

test('starts again after a loop that stopped early', () => {
  const necklace = new Necklace(['a', 'b'], 2);
  const [first] = necklace;
  expect([first, ...necklace]).toEqual(['a', 'a', 'b']);
});

test('allows one loop inside another', () => {
  const necklace = new Necklace(['a', 'b'], 2);
  const pairs: string[] = [];
  for (const x of necklace) for (const y of necklace) pairs.push(x + y);
  expect(pairs).toEqual(['aa', 'ab', 'ba', 'bb']);
});

test('still yields strings', () => {
  expectTypeOf([...new Necklace(['a'], 1)]).toEqualTypeOf<string[]>();
});
