import { expect, test } from 'vitest';
import { Shelf } from './subject.js';

test('lists an item that was added', () => {
  const shelf = new Shelf<string>();
  shelf.add('jam');
  expect(shelf.toArray()).toEqual(['jam']);
});
