import { expect, test } from 'vitest';
import { type PhraseBook, translate } from './solution.js';

test('translates the words that it knows', () => {
  const book: PhraseBook = { good: 'bon', day: 'jour' };
  expect(translate(['good', 'day', 'Ana'], book)).toEqual(['bon', 'jour', 'Ana']);
});
