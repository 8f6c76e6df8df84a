import { expect, expectTypeOf, test } from 'vitest';
import { Paint, Tinted } from './solution.js';

test('compares tinted paints by code and drops', () => {
  const tinted = new Tinted('ochre', 2);
  expect(tinted.equals(new Tinted('ochre', 2))).toBe(true);
  expect(tinted.equals(new Tinted('ochre', 5))).toBe(false);
  expect(tinted.equals(new Tinted('chalk', 2))).toBe(false);
});

test('never finds a plain paint equal to a tinted one, from either side', () => {
  const plain = new Paint('ochre');
  const tinted = new Tinted('ochre', 0);
  expect(plain.equals(tinted)).toBe(false);
  expect(tinted.equals(plain)).toBe(false);
});

test('is not equal to an object that only has the right fields', () => {
  expect(new Paint('ochre').equals({ code: 'ochre' })).toBe(false);
  expect(new Tinted('ochre', 2).equals({ code: 'ochre', drops: 2 })).toBe(false);
});

test('is not equal to a primitive', () => {
  for (const other of [undefined, 'ochre', 2]) {
    expect(new Paint('ochre').equals(other)).toBe(false);
    expect(new Tinted('ochre', 2).equals(other)).toBe(false);
  }
});

test('returns a boolean, and does not narrow its argument', () => {
  const neverCalled = (paint: Paint, tinted: Tinted, other: Tinted | string) => {
    expectTypeOf(paint.equals(other)).toEqualTypeOf<boolean>();
    expectTypeOf(tinted.equals(other)).toEqualTypeOf<boolean>();
    if (!paint.equals(other)) expectTypeOf(other).toEqualTypeOf<Tinted | string>();
    if (!tinted.equals(other)) expectTypeOf(other).toEqualTypeOf<Tinted | string>();
  };
});

test('keeps its fields typed and read-only', () => {
  const neverCalled = (tinted: Tinted) => {
    expectTypeOf(tinted.code).toEqualTypeOf<string>();
    expectTypeOf(tinted.drops).toEqualTypeOf<number>();
    // @ts-expect-error TS2540
    tinted.code = 'chalk';
    // @ts-expect-error TS2540
    tinted.drops = 1;
  };
});

test('compares the code and the drops separately', () => {
  expect(new Tinted('red1', 2).equals(new Tinted('red', 12))).toBe(false);
  expect(new Tinted('red', 0).equals(new Tinted('red', 0))).toBe(true);
});

test('is not equal to an object of another class with the same name', () => {
  const other = new (class Paint {
    code = 'ochre';
  })();
  expect(new Paint('ochre').equals(other)).toBe(false);
});
