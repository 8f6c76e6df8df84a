import { expect, test } from 'vitest';
import { type Bottle, beltOf, type Glass } from './belt.js';
import { transfer } from './solution.js';

const green: Bottle = { colour: 'green', millilitres: 750 };

test('moves bottles on to the belt for all glass', () => {
  const bottles = beltOf<Bottle>(green);
  const glass = beltOf<Glass>();
  expect(transfer(bottles, glass, 10)).toBe(1);
  expect(glass.take()).toBe(green);
});

test('does not move glass on to the bottle belt', () => {
  const bottles = beltOf<Bottle>();
  const glass = beltOf<Glass>();
  // @ts-expect-error
  transfer(glass, bottles, 10);
});
