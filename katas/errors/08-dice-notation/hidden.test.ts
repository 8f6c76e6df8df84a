import { expect, expectTypeOf, test } from 'vitest';
import { type Result, parseDice } from './solution.js';

type Numbers = { count: number; sides: number };

test('accepts small and large dice', () => {
  expect(parseDice('1d2')).toEqual({ ok: true, value: { count: 1, sides: 2 } });
  const value = { count: 12, sides: 100 };
  expect(parseDice('12d100')).toEqual({ ok: true, value });
});

test('rejects any other format', () => {
  for (const text of ['', 'd6', '2d', '-1d6', '2d6 ', '1.5d6', '2d6d6']) {
    expect(parseDice(text)).toEqual({ ok: false, error: 'format' });
  }
});

test('reports the count before the sides', () => {
  expect(parseDice('00d1')).toEqual({ ok: false, error: 'count' });
  expect(parseDice('4d1')).toEqual({ ok: false, error: 'sides' });
  expect(parseDice('4d0')).toEqual({ ok: false, error: 'sides' });
});

test('gives the value or the error after a test of ok', () => {
  const neverCalled = (result: Result<Date, number>) => {
    if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Date>();
    else expectTypeOf(result.error).toEqualTypeOf<number>();
  };
  const dice = parseDice('1d6');
  if (dice.ok) expectTypeOf(dice.value).toExtend<Numbers>();
  else expectTypeOf(dice.error).toEqualTypeOf<'format' | 'count' | 'sides'>();
});

test('gives neither before that test', () => {
  const result = parseDice('1d6');
  // @ts-expect-error TS2339
  result.value;
  // @ts-expect-error TS2339
  result.error;
});
