import { expect, expectTypeOf, test } from 'vitest';
import { type Duration, toMillis } from './solution.js';

test('tells milliseconds, seconds, minutes and hours apart', () => {
  const durations: Duration[] = ['5ms', '5s', '5m', '5h'];
  expect(durations.map((duration) => toMillis(duration))).toEqual([5, 5000, 300_000, 18_000_000]);
  expectTypeOf(toMillis('5s')).toEqualTypeOf<number>();
});

test('reads a number however it is written', () => {
  expect(toMillis('0.25s')).toBe(250);
  expect(toMillis('2e3ms')).toBe(2000);
  expect(toMillis('0x10s')).toBe(16_000);
});

test('refuses a negative duration, but not zero', () => {
  expect(() => toMillis('-0.5s')).toThrow(RangeError);
  expect(toMillis('0m')).toBe(0);
});

test('needs both a number and a known unit', () => {
  const neverCalled = (text: string) => {
    // @ts-expect-error
    toMillis('30');
    // @ts-expect-error
    toMillis('3d');
    // @ts-expect-error
    toMillis('items');
    // @ts-expect-error
    toMillis(text);
  };
});

test('keeps a fraction of a millisecond, and reads a number that starts with a point', () => {
  expect(toMillis('0.5ms')).toBe(0.5);
  expect(toMillis('.5m')).toBe(30_000);
});

test('accepts a minus sign in an exponent', () => {
  expect(toMillis('5e-1s')).toBe(500);
});
