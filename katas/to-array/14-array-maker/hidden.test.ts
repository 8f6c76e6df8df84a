import { expect, expectTypeOf, test, vi } from 'vitest';
import { collect } from './solution.js';

function* ramp(count: number): Generator<number> {
  for (let step = 1; step <= count; step++) yield step * 10;
}

test('calls make once with the count, and returns its array', () => {
  const made = [0, 0, 0];
  const make = vi.fn((_length: number) => made);
  expect(collect(new Set([4, 5, 6]), make)).toBe(made);
  expect(make).toHaveBeenCalledTimes(1);
  expect(make.mock.calls[0][0]).toBe(3);
  expect(made).toEqual([4, 5, 6]);
});

test('copies the items of a generator', () => {
  const samples = collect(ramp(3), (n) => new Int16Array(n));
  expect(samples).toEqual(new Int16Array([10, 20, 30]));
});

test('makes an empty array for no items', () => {
  expect(collect(ramp(0), (n) => new Uint8Array(n))).toEqual(new Uint8Array(0));
});

test('refuses an array that is too short, and writes nothing', () => {
  const made = [0];
  expect(() => collect(ramp(2), () => made)).toThrow(RangeError);
  expect(made).toEqual([0]);
});

test('refuses an array that is too long, and writes nothing', () => {
  const made = [0, 0, 0];
  expect(() => collect(ramp(2), () => made)).toThrow(RangeError);
  expect(made).toEqual([0, 0, 0]);
});

test('returns the type that make returns', () => {
  const floats = (n: number): Float32Array => new Float32Array(n);
  const dates = (n: number) => new Array<Date>(n);
  expectTypeOf(collect(ramp(1), floats)).toEqualTypeOf<Float32Array>();
  expectTypeOf(collect([new Date(0)], dates)).toEqualTypeOf<Date[]>();
});

test('refuses items that the array cannot hold', () => {
  const floats = (n: number) => new Float32Array(n);
  const strings = (n: number) => new Array<string>(n);
  // @ts-expect-error
  collect(['loud'], floats);
  // @ts-expect-error
  collect(ramp(1), strings);
});

test('copies equal items, and undefined, like any others', () => {
  const items = [0, undefined, 0];
  expect(collect(items, (n) => new Array<number | undefined>(n).fill(9))).toStrictEqual(items);
});

test('checks the length even when there are no items', () => {
  expect(() => collect(ramp(0), () => [0])).toThrow(RangeError);
});
