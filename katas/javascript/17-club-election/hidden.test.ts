import { expect, expectTypeOf, test } from 'vitest';
import { winners } from './solution.js';

const votesFor = (...choices: string[]) =>
  choices.map((choice, index) => ({ voter: `Voter ${index}`, choice }));

test('has no winner without a counted vote', () => {
  expect(winners([])).toEqual([]);
  expect(winners([{ voter: 'Ana' }])).toEqual([]);
});

test('counts only the first ballot of a voter', () => {
  const ballots = ['X', 'Y', 'Y'].map((choice) => ({ voter: 'Ana', choice }));
  expect(winners(ballots)).toEqual(['X']);
});

test('lets a blank ballot use up a turn', () => {
  const ballots = [{ voter: 'Ana' }, { voter: 'Ana', choice: 'X' }];
  expect(winners([...ballots, ...votesFor('Y')])).toEqual(['Y']);
});

test('lists a tie in the order of the first counted votes', () => {
  expect(winners(votesFor('Z', 'M', 'A', 'A', 'Z'))).toEqual(['Z', 'A']);
});

test('does not let an ignored ballot decide the order', () => {
  const ballots = [{ voter: 'Ana' }, { voter: 'Ana', choice: 'X' }];
  expect(winners([...ballots, ...votesFor('Y', 'X')])).toEqual(['Y', 'X']);
});

test('allows any text as a name', () => {
  const names = ['9', 'constructor', '', '2', '__proto__', 'a', 'A'];
  expect(winners(votesFor(...names))).toEqual(names);
  expect(winners([{ voter: 'toString', choice: 'X' }])).toEqual(['X']);
});

test('still returns an array of strings', () => {
  expectTypeOf(winners).returns.toExtend<readonly string[]>();
});
