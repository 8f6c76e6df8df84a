import { expect, expectTypeOf, test } from 'vitest';
import { ensure, ensureOneOf, ensurePresent } from './solution.js';

test('ensure throws only for a false condition', () => {
  expect(() => ensure(false)).toThrow(TypeError);
  expect(() => ensure(true)).not.toThrow();
});

test('ensure narrows by any kind of condition', () => {
  const neverCalled = (due: Date | string) => {
    ensure(due instanceof Date);
    expectTypeOf(due).toEqualTypeOf<Date>();
  };
});

test('ensurePresent refuses null and undefined', () => {
  expect(() => ensurePresent(null)).toThrow(TypeError);
  expect(() => ensurePresent(undefined)).toThrow(TypeError);
});

test('ensurePresent accepts values that are only falsy', () => {
  for (const value of [0, '', false, NaN]) expect(() => ensurePresent(value)).not.toThrow();
});

test('ensurePresent keeps the rest of the type', () => {
  const neverCalled = (margin: number | 'auto' | null | undefined) => {
    ensurePresent(margin);
    expectTypeOf(margin).toEqualTypeOf<number | 'auto'>();
  };
});

test('ensureOneOf accepts every option, and nothing that only resembles one', () => {
  for (const value of ['1', '2']) expect(() => ensureOneOf(value, ['1', '2'])).not.toThrow();
  for (const value of [1, ['1'], '', null]) expect(() => ensureOneOf(value, ['1', '2'])).toThrow(TypeError);
  expect(() => ensureOneOf('1', [])).toThrow(TypeError);
});

test('ensureOneOf narrows to options written in the call', () => {
  const neverCalled = (size: unknown) => {
    ensureOneOf(size, ['A4', 'A5']);
    expectTypeOf(size).toEqualTypeOf<'A4' | 'A5'>();
  };
});

test('ensureOneOf takes a readonly array of options', () => {
  const neverCalled = (sides: string) => {
    const options = ['single', 'double'] as const;
    ensureOneOf(sides, options);
    expectTypeOf(sides).toEqualTypeOf<'single' | 'double'>();
  };
});

test('ensureOneOf accepts an empty string as an option, and no part of an option', () => {
  expect(() => ensureOneOf('', ['A4', ''])).not.toThrow();
  for (const value of ['A', 'a4', 'A4,A5']) expect(() => ensureOneOf(value, ['A4', 'A5'])).toThrow(TypeError);
});
