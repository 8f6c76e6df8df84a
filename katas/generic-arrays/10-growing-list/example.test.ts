import { expect, test } from 'vitest';
import { GrowingList } from './solution.js';

function watched() {
  const arrays: (string | undefined)[][] = [];
  const list = new GrowingList<string>((length) => {
    const slots = Array.from({ length }, () => undefined);
    arrays.push(slots);
    return slots;
  });
  return { list, arrays };
}

test('moves to four slots for its third item', () => {
  const { list, arrays } = watched();
  for (const item of ['a', 'b', 'c']) list.push(item);
  expect(arrays[1]).toEqual(['a', 'b', 'c', undefined]);
});

test('clears the slot of a popped item', () => {
  const { list, arrays } = watched();
  list.push('a');
  list.push('b');
  expect(list.pop()).toBe('b');
  expect(arrays[0]).toEqual(['a', undefined]);
});
