import { expect, expectTypeOf, test } from 'vitest';
import { inLocale, type Locale } from './solution.js';

const range = (from: number, to: number, unit: string, open: boolean, locale: Locale) =>
  [from, to, unit, open, locale].join(' ');

test('supplies the locale after any number of arguments', () => {
  expect(inLocale(range, 'cy')(1, 9, 'km', true)).toBe('1 9 km true cy');
});

test('works when the locale is the only parameter', () => {
  const greeting = (locale: Locale) => (locale === 'cy' ? 'Croeso' : 'Welcome');
  expect(inLocale(greeting, 'cy')()).toBe('Croeso');
});

test('passes an array on as one argument, call after call', () => {
  const list = inLocale((words: string[], locale: Locale) => words.join(locale === 'fr' ? ' et ' : ' and '), 'fr');
  expect(list(['sel', 'poivre'])).toBe('sel et poivre');
  expect(list(['pain', 'vin'])).toBe('pain et vin');
});

test('keeps the type of the result', () => {
  const width = inLocale((text: string, locale: Locale) => text.length + locale.length, 'en');
  expectTypeOf(width('abc')).toEqualTypeOf<number>();
});

test('checks the type and the number of the other arguments', () => {
  const bound = inLocale(range, 'en');
  // @ts-expect-error
  bound(1, 'km', 9, true);
  // @ts-expect-error
  bound(1, 9, 'km');
  // @ts-expect-error
  bound(1, 9, 'km', true, 'fr');
});

test('rejects a formatter that does not end with a locale', () => {
  const round = (amount: number, digits: number) => amount.toFixed(digits);
  // @ts-expect-error
  inLocale(round, 'en');
});

test('rejects an unknown locale', () => {
  // @ts-expect-error
  inLocale(range, 'xx');
});

test('passes on arguments that are undefined or falsy', () => {
  const all = (a: number | undefined, b: number, locale: Locale) => [a, b, locale];
  expect(inLocale(all, 'fr')(undefined, 0)).toEqual([undefined, 0, 'fr']);
});

test('passes on the objects themselves, not copies', () => {
  const day = new Date(0);
  expect(inLocale((date: Date, locale: Locale) => date, 'en')(day)).toBe(day);
});
