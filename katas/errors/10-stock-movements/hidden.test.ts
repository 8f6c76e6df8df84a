import { expect, expectTypeOf, test } from 'vitest';
import { unhandled, apply } from './solution.js';

test('applies each kind of movement', () => {
  expect(apply(10, { kind: 'delivery', amount: 5 })).toBe(15);
  expect(apply(10, { kind: 'sale', amount: 12 })).toBe(-2);
  expect(apply(10, { kind: 'count', found: 0 })).toBe(0);
  expectTypeOf(apply).returns.toEqualTypeOf<number>();
});

test('throws for a movement of an unknown kind', () => {
  const json = '{"kind":"theft","amount":1}';
  expect(() => apply(10, JSON.parse(json))).toThrow(`Unhandled: ${json}`);
});

test('throws an Error from unhandled', () => {
  expect(() => unhandled('x' as never)).toThrow(Error);
  expect(() => unhandled('x' as never)).toThrow('Unhandled: "x"');
});

test('lets unhandled be called only when no case is left', () => {
  expectTypeOf<Parameters<typeof unhandled>[0]>().toBeNever();
});

test('gives unhandled a result that fits any type', () => {
  const text = (): string => unhandled('x' as never);
  const nothing = (): never => unhandled('x' as never);
  expect(text).toThrow();
  expect(nothing).toThrow();
});
