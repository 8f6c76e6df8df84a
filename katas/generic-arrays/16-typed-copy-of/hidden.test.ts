import { expect, expectTypeOf, test } from 'vitest';
import { copyOf } from './solution.js';

test('makes a copy of the same kind, for all nine kinds', () => {
  const kinds = [
    Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array,
    Int32Array, Uint32Array, Float32Array, Float64Array,
  ];
  for (const Kind of kinds) {
    const copy = copyOf(new Kind([1, 2]) as Int8Array, 3);
    expect(copy).toBeInstanceOf(Kind);
    expect([...copy]).toEqual([1, 2, 0]);
  }
});

test('copies to and from a length of 0', () => {
  expect([...copyOf(Int8Array.of(-1), 0)]).toEqual([]);
  expect([...copyOf(new Int8Array(0), 2)]).toEqual([0, 0]);
});

test('shares no memory with the source, whatever the length', () => {
  for (const length of [1, 2, 3]) {
    const source = Int32Array.of(5, 6);
    copyOf(source, length)[0] = 99;
    expect([...source]).toEqual([5, 6]);
  }
});

test('copies only what a view shows', () => {
  const view = Int16Array.of(1, 2, 3, 4, 5).subarray(1, 3);
  expect([...copyOf(view, 3)]).toEqual([2, 3, 0]);
  expect([...copyOf(view, 1)]).toEqual([2]);
});

test('tells the compiler which kind it returns', () => {
  expectTypeOf(copyOf(new Int8Array(1), 2)).toExtend<Int8Array>();
  expectTypeOf(copyOf(new Float32Array(1), 2)).toExtend<Float32Array>();
  // @ts-expect-error
  const other: Uint8Array = copyOf(new Uint8ClampedArray(1), 2);
});

test('accepts typed arrays only, and a number as the length', () => {
  const neverCalled = () => {
    // @ts-expect-error
    copyOf([1, 2], 3);
    // @ts-expect-error
    copyOf(new DataView(new ArrayBuffer(4)), 3);
    // @ts-expect-error
    copyOf(new Int8Array(1), '3');
  };
});

test('keeps large and fractional values exactly', () => {
  expect([...copyOf(Float64Array.of(0.1, -1e300), 2)]).toEqual([0.1, -1e300]);
});
