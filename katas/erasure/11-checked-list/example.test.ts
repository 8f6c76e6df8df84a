import { expect, test } from 'vitest';
import { CheckedList } from './solution.js';

const isNumber = (value: unknown) => typeof value === 'number';

test('holds readings in order', () => {
  const readings = new CheckedList(isNumber);
  readings.add(18);
  readings.addAll([19, 20]);
  readings.set(1, 21);
  expect(readings.toArray()).toEqual([18, 21, 20]);
});

test('throws in the plug-in that adds a string', () => {
  const plugIn = (list: any) => list.add('18.5');
  expect(() => plugIn(new CheckedList(isNumber))).toThrow(TypeError);
});
