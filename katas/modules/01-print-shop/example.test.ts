import { expect, test } from 'vitest';
import { quote } from './quote.js';

test('quotes for five pages on both sides', () => {
  expect(quote(5, 2)).toBe('21 cents');
});
