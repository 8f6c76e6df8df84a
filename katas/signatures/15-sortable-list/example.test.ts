import { expect, test } from 'vitest';
import { SortableList } from './solution.js';

class Floor {
  constructor(readonly level: number) {}
  compareTo(other: Floor): number {
    return this.level - other.level;
  }
}

test('sorts comparable items by their own order', () => {
  const stops = new SortableList([new Floor(10), new Floor(2)]);
  stops.sort();
  expect([...stops].map((floor) => floor.level)).toEqual([2, 10]);
});

test('sorts other items with a comparator', () => {
  const words = new SortableList(['three', 'one', 'four']);
  words.sortBy((a, b) => a.length - b.length);
  expect([...words]).toEqual(['one', 'four', 'three']);
});
