import { expect, test } from 'vitest';
import { type PhraseBook, translate } from './solution.js';

test('translates the words that it knows', () => {
  const book: PhraseBook = { good: 'bon', day: 'jour' };
  const words = ['good', 'day', 'Ana'];
  expect(translate(words, book)).toEqual(['bon', 'jour', 'Ana']);
});
