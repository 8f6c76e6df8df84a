import { expect, expectTypeOf, test } from 'vitest';
import { copyOf } from './solution.js';

test('pads a longer copy with zeros', () => {
  const copy = copyOf(Uint16Array.of(7, 8), 4);
  expect(copy).toBeInstanceOf(Uint16Array);
  expect([...copy]).toEqual([7, 8, 0, 0]);
});

test('cuts a shorter copy', () => {
  expect([...copyOf(Float32Array.of(0.5, 1.5, 2.5), 2)]).toEqual([0.5, 1.5]);
});

test('keeps the kind in the type', () => {
  expectTypeOf(copyOf(new Uint16Array(1), 2)).toExtend<Uint16Array>();
});
