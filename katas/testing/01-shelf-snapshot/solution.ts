import { expect, test } from 'vitest';
import { Shelf } from './subject.js';

function shelfOf<T>(...items: T[]): Shelf<T> {
  const shelf = new Shelf<T>();
  for (const item of items) shelf.add(item);
  return shelf;
}

test('lists the items in the order that they were added', () => {
  const shelf = shelfOf('rice', 'tea', 'jam');
  expect(shelf.toArray()).toEqual(['rice', 'tea', 'jam']);
});

test('lists an item as often as it was added', () => {
  expect(shelfOf('jam', 'jam').toArray()).toEqual(['jam', 'jam']);
});

test('is not affected by a call, or by a change to its result', () => {
  const shelf = shelfOf('jam');
  shelf.toArray().push('tea');
  expect(shelf.toArray()).toEqual(['jam']);
});

test('lists the same objects', () => {
  const jar = { label: 'jam' };
  expect(shelfOf(jar).toArray()[0]).toBe(jar);
});
