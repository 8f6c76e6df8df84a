import { expect, expectTypeOf, test } from 'vitest';
import { type Waste, type Bins, binFor } from './solution.js';

const bin = { colour: 'grey', day: 'Sunday' };

test('still knows the other kinds', () => {
  expect(binFor('food')).toBe('brown bin on Monday');
  expect(binFor('plastic')).toBe('yellow bin on Thursday');
});

test('demands every kind of waste in a table', () => {
  const whole: Bins = { paper: bin, food: bin, plastic: bin, glass: bin };
  // @ts-expect-error
  const gap: Bins = { paper: bin, plastic: bin, glass: bin };
});

test('has no other keys', () => {
  expectTypeOf<keyof Bins>().toEqualTypeOf<Waste>();
});

test('holds a bin for each kind', () => {
  expectTypeOf<Bins[Waste]>().toExtend<{ colour: string; day: string }>();
  expectTypeOf(binFor).returns.toExtend<string>();
});
