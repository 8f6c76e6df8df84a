import { expect, test } from 'vitest';
import { inLocale, type Locale } from './solution.js';

const price = (amount: number, sign: string, locale: Locale) =>
  locale === 'fr' ? `${amount} ${sign}` : `${sign}${amount}`;

test('supplies the locale after two arguments', () => {
  expect(inLocale(price, 'fr')(5, '$')).toBe('5 $');
  expect(inLocale(price, 'en')(5, '$')).toBe('$5');
});
