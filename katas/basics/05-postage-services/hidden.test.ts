import { expect, expectTypeOf, test } from 'vitest';
import { postage, type Service } from './solution.js';

test('charges 250 for economy', () => {
  expect(postage('economy')).toBe(250);
});

test('charges 390 for standard', () => {
  expect(postage('standard')).toBe(390);
});

test('has exactly three services', () => {
  expectTypeOf<Service>().toEqualTypeOf<'economy' | 'standard' | 'express'>();
});

test('still returns a number', () => {
  expectTypeOf(postage).returns.toExtend<number>();
});
