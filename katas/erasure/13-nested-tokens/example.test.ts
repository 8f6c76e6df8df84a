import { expect, test } from 'vitest';
import { arrayOf, checked, mapOf, orNull } from './solution.js';
import { number, text } from './token.js';

test('looks inside an array', () => {
  expect(arrayOf(number).is([1, 2])).toBe(true);
  expect(arrayOf(number).is([1, '2'])).toBe(false);
});

test('names a nested type and infers it', () => {
  const scores = mapOf(text, arrayOf(orNull(number)));
  expect(scores.name).toBe('Map<string, Array<number | null>>');

  const message: unknown = new Map([['reds', [3, null]]]);
  expect(checked(message, scores).get('reds')?.[0]?.toFixed(1)).toBe('3.0');
});
