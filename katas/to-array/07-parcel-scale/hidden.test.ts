import { expect, expectTypeOf, test, vi } from 'vitest';
import { Belt } from './belt.js';
import { Scale } from './solution.js';

test('does not count parcels from an earlier belt', () => {
  const scale = new Scale([null, null, null, null]);
  expect(scale.weigh(new Belt(10, 20, 30, 40))).toBe(100);
  expect(scale.weigh(new Belt(7))).toBe(7);
  expect(scale.weigh(new Belt())).toBe(0);
});

test('continues past a parcel that weighs 0', () => {
  const total = new Scale([]).weigh(new Belt(4, 0, 6));
  expect(total).toBe(10);
  expectTypeOf(total).toEqualTypeOf<number>();
});

test('offers the buffer from the constructor first, in one call', () => {
  const buffer = [null, null];
  const belt = new Belt(1, 2, 3);
  const toArray = vi.spyOn(belt, 'toArray');
  new Scale(buffer).weigh(belt);
  expect(toArray).toHaveBeenCalledTimes(1);
  expect(toArray.mock.calls[0][0]).toBe(buffer);
});

test('offers the array that the previous call returned', () => {
  const belt = new Belt(1, 2, 3);
  const toArray = vi.spyOn(belt, 'toArray');
  const scale = new Scale([null]);
  scale.weigh(belt);
  scale.weigh(belt);
  expect(toArray.mock.calls[1][0]).toBe(toArray.mock.results[0].value);
});

test('stops at the marker, whatever the first buffer held', () => {
  expect(new Scale([50, 60, 70]).weigh(new Belt(1.5))).toBe(1.5);
  expect(new Scale([50, 60]).weigh(new Belt(1, 2))).toBe(3);
});
