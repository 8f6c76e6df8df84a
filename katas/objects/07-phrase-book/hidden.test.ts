import { expect, expectTypeOf, test } from 'vitest';
import { type PhraseBook, translate } from './solution.js';

test('uses an empty translation', () => {
  const book = { the: '', cat: 'kot' };
  expect(translate(['the', 'cat'], book)).toEqual(['', 'kot']);
});

test('keeps a word that the book only inherits', () => {
  const words = ['constructor', 'valueOf', '__proto__'];
  expect(translate([...words], {})).toEqual(words);
});

test('translates such a word when the book has it', () => {
  const book = { constructor: 'constructeur', hasOwnProperty: 'own' };
  const words = ['constructor', 'hasOwnProperty'];
  expect(translate(words, book)).toEqual(['constructeur', 'own']);
});

test('allows only strings as translations', () => {
  // @ts-expect-error
  const book: PhraseBook = { one: 1 };
  expectTypeOf(translate).returns.toExtend<readonly string[]>();
});
