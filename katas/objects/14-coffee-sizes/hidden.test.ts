import { expect, expectTypeOf, test } from 'vitest';
import { SIZES, type Size, parseSize } from './solution.js';

test('lists the sizes in order', () => {
  expect(SIZES).toEqual(['small', 'medium', 'large']);
});

test('has a read-only list of sizes', () => {
  expectTypeOf(SIZES).toExtend<readonly Size[]>();
  expectTypeOf(SIZES).not.toExtend<Size[]>();
});

test('has exactly three sizes', () => {
  expectTypeOf<Size>().toEqualTypeOf<'small' | 'medium' | 'large'>();
});

test('parses each size, and nothing else', () => {
  for (const text of ['small', 'medium', 'large']) {
    expect(parseSize(text)).toBe(text);
  }
  for (const text of ['', 'Small', 'smaller', 'large ', '0', 'length']) {
    expect(parseSize(text)).toBeUndefined();
  }
});

test('keeps the signature of parseSize', () => {
  expectTypeOf(parseSize).parameter(0).toEqualTypeOf<string>();
  expectTypeOf(parseSize).returns.toEqualTypeOf<Size | undefined>();
});
