import { expect, test } from 'vitest';
import { idleMarkerLines, programCount, programOf } from '../../src/kata/markers.js';
import { quizWith } from '../support/judging.js';

const formsOf = (line) => {
  const quiz = quizWith(line);
  return Array.from({ length: programCount(quiz) }, (_, variant) => programOf(quiz, variant));
};

test.each([
  ["paint('red', 2); // @vary 'red' -> 'a|b' | 7", ["paint('red', 2);", "paint('a|b', 2);", 'paint(7, 2);']],
  ['type Id = string; // @vary string -> 1 \\| 2', ['type Id = string;', 'type Id = 1 | 2;']],
  ['type Id = 1 | 2; // @vary 1 | 2 -> 3', ['type Id = 1 | 2;', 'type Id = 3;']],
  ['feed(cats, cat); // @vary cat -> dog', ['feed(cats, cat);', 'feed(cats, dog);']],
  ['all.at(0); // @vary .at(0) -> [0]', ['all.at(0);', 'all[0];']],
  ["const arrow = 'a'; // @vary 'a -> b'", ["const arrow = 'a';", "const arrow = 'a -> b';"]],
])('%s', (line, forms) => {
  expect(formsOf(line)).toEqual(forms);
});

test('a text that is absent, or there twice, varies nothing', () => {
  expect(idleMarkerLines('f(1, 1); // @vary 1 -> 2\nf(1); // @vary 3 -> 2\nf(1); // @vary 1 -> 2')).toEqual([1, 2]);
});
