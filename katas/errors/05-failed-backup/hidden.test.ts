import { expect, expectTypeOf, test } from 'vitest';
import { during, explain } from './solution.js';

function wrapped(task: string, thrown: unknown) {
  try {
    during(task, () => {
      throw thrown;
    });
  } catch (error) {
    if (error instanceof Error) return error;
  }
}

test('calls the work once, and returns its result with its type', () => {
  let calls = 0;
  const count = during('Count', () => ++calls);
  expect([count, calls]).toEqual([1, 1]);
  expectTypeOf(count).toEqualTypeOf<number>();
  expectTypeOf(during).parameter(0).toEqualTypeOf<string>();
});

test('has the thrown value itself as the cause', () => {
  for (const thrown of [new RangeError('Too big'), 'offline', null]) {
    expect(wrapped('Copy', thrown)?.message).toBe('Copy failed');
    expect(wrapped('Copy', thrown)?.cause).toBe(thrown);
  }
});

test('follows a chain of any length', () => {
  const error = wrapped('A', wrapped('B', wrapped('C', new TypeError('D'))));
  expect(explain(error)).toBe('A failed: B failed: C failed: D');
  expectTypeOf(explain).returns.toExtend<string>();
});

test('shows a value that is not an Error, and stops there', () => {
  expect(explain(404)).toBe('404');
  expect(explain(undefined)).toBe('undefined');
  expect(explain({ cause: 'hidden' })).toBe('[object Object]');
});

test('shows every cause but undefined', () => {
  expect(explain(new Error('Exit', { cause: 0 }))).toBe('Exit: 0');
  expect(explain(new Error('Exit', { cause: null }))).toBe('Exit: null');
  expect(explain(new Error('Exit', { cause: undefined }))).toBe('Exit');
});
