import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { programOf } from '../../src/kata/markers.js';
import { variantCount, withVariant } from '../../src/pack/variants.js';
import { predictionMistake } from '../../src/runner/answers.js';
import { judge, quizWith } from '../support/judging.js';

const passes = async (quiz, answer) => (await judge.judge(quiz, answer)).status === 'passed';

test.each([
  ['[ 1, 2 ]', '[1,2]', true],
  ["[ 'a', 'b' ]", '["a","b"]', true],
  ["{ a: 1, b: { c: 'x' } }", '{"a":1,b:{c:"x"}}', true],
  ['[\n  1,\n  2\n]', '[1, 2]', true],
  ["Map(1) { 'a' => 1 }", 'Map(1){"a"=>1}', true],
  ['[ <2 empty items> ]', '[<2 empty items>]', true],
  ['a\nb', ' a \nb\n\n', true],
  ['1 2', '12', false],
  ['[ 1, 2 ]', '[12]', false],
  ["[ '1' ]", '[1]', false],
  ["[ 'a b' ]", "['ab']", false],
  ['a\nb', 'a b', false],
  ['a', "'a'", false],
  ['a', '', false],
])('printed %j, typed %j: %s', (printed, typed, accepted) => {
  expect(predictionMistake(typed, printed, undefined) === undefined).toBe(accepted);
});

test('any array is accepted as its JSON, and a different one is not', () => {
  const value = fc.array(fc.oneof(fc.integer(), fc.stringMatching(/^[a-z ,[\]{}']{0,6}$/), fc.array(fc.boolean())));
  const property = fc.property(value, value, (a, b) => {
    const printed = inspect(a);
    expect(predictionMistake(JSON.stringify(a), printed, undefined)).toBeUndefined();
    expect(predictionMistake(JSON.stringify(b), printed, undefined) === undefined).toBe(
      JSON.stringify(a) === JSON.stringify(b),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a wrong answer names the first line that is off and nothing more', async () => {
  const verdict = await judge.judge(quizWith("console.log('one'); console.log('secret');"), 'one\ntwo');
  expect(verdict.message).toBe('Line 2 of your answer is the first that is off.');
  expect(JSON.stringify(verdict)).not.toContain('secret');
});

test('a throw is part of the answer', async () => {
  const quiz = quizWith("console.log('a'); const all: string[] = []; console.log(all[0].length);");
  expect(await passes(quiz, 'a\nthrows TypeError')).toBe(true);
  expect(await passes(quiz, 'a')).toBe(false);
  expect(await passes(quiz, 'a\nthrows RangeError')).toBe(false);
});

test('a program that does not compile has that as its answer', async () => {
  const quiz = quizWith("const n: number = 'a'; console.log(n);");
  expect(await passes(quiz, 'Does not compile')).toBe(true);
  expect(await passes(quiz, 'a')).toBe(false);
  expect(await passes(quizWith('console.log(1);'), 'does not compile')).toBe(false);
});

test('a spot quiz wants exactly the rejected lines', async () => {
  const quiz = quizWith("const a: number = '';\nconst b = 1;\nconst c: string = b;", { kind: 'spot' });
  for (const answer of ['1 3', '3, 1']) expect(await passes(quiz, answer)).toBe(true);
  for (const answer of ['1', '1 2 3', '13', 'none', '']) expect(await passes(quiz, answer)).toBe(false);
  expect(await passes(quizWith('const a = 1;', { kind: 'spot' }), 'none')).toBe(true);
});

test('a quiz that never ends is reported as broken', async () => {
  await expect(judge.judge(quizWith('for (;;) {}'), '1')).rejects.toThrow(/cannot be answered/);
});

test('variants change literals, and the marker is never shown', async () => {
  const quiz = quizWith(
    "const n = 2; // @vary 3 | 4\nconst s: string = 'a'; // @vary 'b|c'\nconsole.log(s.repeat(n));",
  );
  expect(variantCount(quiz)).toBe(6);
  expect(programOf(quiz)).toBe("const n = 2;\nconst s: string = 'a';\nconsole.log(s.repeat(n));");
  expect(await passes(quiz, 'aa')).toBe(true);
  expect(await passes(withVariant(quiz, 4), 'b|cb|cb|c')).toBe(true);
  expect(await passes(withVariant(quiz, 4), 'aa')).toBe(false);
});

test('a printed error needs no stack, and spotted lines may be spelled out but must exist', async () => {
  expect((await judge.judge(quizWith('console.log(new Error("boom"));'), 'Error: boom')).status).toBe('passed');
  const spot = quizWith('const a: string = 1;\nconst b = 2;\nconst c: number = "";', { kind: 'spot' });
  expect((await judge.judge(spot, 'line 1, line 3')).status).toBe('passed');
  expect((await judge.judge(spot, '1 3 99')).message).toBe('The program has no line 99.');
});
