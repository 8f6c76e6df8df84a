import { expect, test } from 'vitest';
import { Recent } from './solution.js';

test('lists the newest first', () => {
  const recent = new Recent(3);
  recent.touch('a');
  recent.touch('b');
  expect(recent.list()).toEqual(['b', 'a']);
});

test('drops the oldest when it is full', () => {
  const recent = new Recent(2);
  for (const name of ['a', 'b', 'c']) recent.touch(name);
  expect(recent.list()).toEqual(['c', 'b']);
});
