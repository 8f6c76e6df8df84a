import { expect, expectTypeOf, test } from 'vitest';
import { checkedCopy } from './solution.js';

const isString = (value: unknown) => typeof value === 'string';
const isNumber = (value: unknown) => typeof value === 'number';

test('copies a map whose entries pass', () => {
  const copy = checkedCopy(new Map([['tabWidth', 4]]), isString, isNumber);
  expect(copy).toEqual(new Map([['tabWidth', 4]]));
  expectTypeOf(copy).toEqualTypeOf<Map<string, number>>();
});

test('throws when a value is refused', () => {
  const settings = new Map([['tabWidth', 'wide']]);
  expect(() => checkedCopy(settings, isString, isNumber)).toThrow(TypeError);
});
