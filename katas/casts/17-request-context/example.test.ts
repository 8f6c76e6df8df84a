import { expect, expectTypeOf, test } from 'vitest';
import { Context, Key } from './solution.js';

test('gives back a value with the type of its key', () => {
  const locale = new Key<string>('locale');
  const context = new Context();
  context.set(locale, 'en-GB');
  expect(context.get(locale)).toBe('en-GB');
  expectTypeOf(context.get(locale)).toEqualTypeOf<string | undefined>();
});

test('refuses a value of another type', () => {
  const attempts = new Key<number>('attempts');
  // @ts-expect-error
  new Context().set(attempts, 'three');
});
