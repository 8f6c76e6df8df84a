import { expect, expectTypeOf, test } from 'vitest';
import { copyInto } from './solution.js';

interface Mail {
  grams: number;
}
interface Letter extends Mail {
  postcode: string;
}

const letters: Letter[] = [{ grams: 20, postcode: 'N1' }];

test('returns the type of the target', () => {
  const same: Letter[] = [];
  const wider: Mail[] = [];
  const widest: unknown[] = [];
  expectTypeOf(copyInto(letters, same)).toEqualTypeOf<Letter[]>();
  expectTypeOf(copyInto(letters, wider)).toEqualTypeOf<Mail[]>();
  expectTypeOf(copyInto(letters, widest)).toEqualTypeOf<unknown[]>();
});

test('accepts a target of a wider union', () => {
  const grams: number[] = [20];
  const target: (number | string)[] = ['none'];
  expectTypeOf(copyInto(grams, target)).toEqualTypeOf<(number | string)[]>();
});

test('refuses a target of a narrower union', () => {
  const items: (number | string)[] = ['none'];
  const target: number[] = [0];
  // @ts-expect-error
  copyInto(items, target);
});

test('refuses a target of an unrelated type', () => {
  const target: Date[] = [];
  // @ts-expect-error
  copyInto(letters, target);
});

test('accepts read-only items, but not a read-only target', () => {
  const sealed: readonly Letter[] = [...letters];
  const tray: Letter[] = [];
  copyInto(sealed, tray);
  // @ts-expect-error
  copyInto(letters, sealed);
});

test('still overwrites the start of a target that is big enough', () => {
  const target: number[] = [7, 8, 9];
  const items: number[] = [1, 2];
  expect(copyInto(items, target)).toBe(target);
  expect(target).toEqual([1, 2, 9]);
});

test('still returns a new array when the target is too small', () => {
  const target: number[] = [7];
  const items: number[] = [1, 2];
  const result = copyInto(items, target);
  expect(result).toEqual([1, 2]);
  expect(result).not.toBe(items);
  expect(target).toEqual([7]);
});
