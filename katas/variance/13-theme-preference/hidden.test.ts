import { expect, expectTypeOf, test } from 'vitest';
import { Preference, type Readable } from './solution.js';

test('does not widen or narrow, whatever its type', () => {
  // @ts-expect-error
  const widen = (size: Preference<number>): Preference<unknown> => size;
  // @ts-expect-error
  const narrow = (size: Preference<number>): Preference<12 | 14> => size;
});

test('gives and takes its own type', () => {
  const size = new Preference<number>(12);
  expect(size.get()).toBe(12);
  expectTypeOf(size.get()).toEqualTypeOf<number>();
  // @ts-expect-error
  size.set('large');
});

test('lets a subclass override get and set, and call super', () => {
  class Trimmed extends Preference<string> {
    override get(): string {
      return `<${super.get()}>`;
    }
    override set(value: string): void {
      super.set(value.trim());
    }
  }
  const font = new Trimmed('serif');
  font.set('  mono ');
  expect(font.get()).toBe('<mono>');
});

test('has a readable view that widens but does not narrow', () => {
  const widen = (size: Readable<12 | 14>): Readable<number> => size;
  // @ts-expect-error
  const narrow = (size: Readable<number>): Readable<12 | 14> => size;
});

test('has get and no set in the readable view', () => {
  const neverCalled = (size: Readable<number>) => {
    expectTypeOf(size.get()).toEqualTypeOf<number>();
    // @ts-expect-error
    size.set(14);
  };
});

test('still stores any value, even 0', () => {
  const size = new Preference<number>(12);
  size.set(0);
  expect(size.get()).toBe(0);
});
