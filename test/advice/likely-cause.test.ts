import { expect, test } from 'vitest';
import { likelyMisconception } from '../../src/judge/misconception.js';
import { findKata, loadPack } from '../../src/pack/load.js';
import { judge, kataWith } from '../support/judging.js';

const orElse = (test) => `export const orTen = (n?: number | null): number => ${test};`;
const plain = kataWith({
  tests: `test('keeps 0', () => { expect(solution.orTen(0)).toBe(0); });
  test('replaces what is missing', () => { expect(solution.orTen(null)).toBe(10); expect(solution.orTen(undefined)).toBe(10); });`,
});
const wrong = {
  'or.ts': `// \`||\` also replaces 0.\n${orElse('n || 10')}`,
  'null.ts': `// Null is missing too.\n${orElse('(n === null ? -1 : (n ?? 10))')}`,
};
const kata = { ...plain, files: { ...plain.files, main: orElse('1'), wrong } };

test.each([
  ['(n || 10)', '`||` also replaces 0.'],
  ['n ? n : 10', undefined],
  ['n === null ? -1 : n === undefined ? 10 : n', 'Null is missing too.'],
  ['n === undefined ? -1 : n === null ? 10 : n', undefined],
])('a cause must fit the code and the failing call: %s', async (body, cause) => {
  const source = orElse(body);
  expect(await likelyMisconception(kata, source, await judge.judge(kata, source), judge)).toBe(cause);
});

test.each([
  ['`${n || 10}`', 'A template string hides the 0.'],
  ["'' + (n || 10)", undefined],
])('a cause that names syntax needs that syntax: %s', async (text, cause) => {
  const template = `// A template string hides the 0.\n${orElse('Number(`${n || 10}`)')}`;
  const own = { ...kata, files: { ...kata.files, wrong: { 'template.ts': template } } };
  const source = orElse(`Number(${text})`);
  expect(await likelyMisconception(own, source, await judge.judge(own, source), judge)).toBe(cause);
});

test.each([
  ['a number that the code has', 'Anything up to 1 is replaced.', '(n && n > 1 ? n : 10)', true],
  ['a number that it lacks', 'Anything up to 1 is replaced.', '(n ? n : 10)', false],
  ['code that is only in a comment', '`&&` skips 0.', '(n ? n : 10) /* && */', false],
  ['a method in words that the code lacks', 'Rounding loses 0.', '(n ? n : 10)', false],
  ['a remedy that is not yet used', 'Use `??`.', '(n ? n : 10)', true],
  ['a remedy that is used already', 'Use `??`.', '((n ?? 10) || 10)', false],
])('a cause that names %s', async (_, comment, body, isShown) => {
  const answer = `// ${comment}\n${orElse('(n && n > 1 ? Math.round(n) : 10)')}`;
  const own = { ...kata, files: { ...kata.files, reference: orElse('n ?? 10'), wrong: { 'low.ts': answer } } };
  const source = orElse(body);
  const cause = await likelyMisconception(own, source, await judge.judge(own, source), judge);
  expect(cause).toBe(isShown ? comment : undefined);
});

test.each([
  ['(n || 10)', true],
  ['([n].find(Boolean) ?? 10)', false],
])('a cause is not given to code that makes the calls that its wrong answer leaves out: %s', async (body, isShown) => {
  const files = {
    reference: orElse('[n].find((m) => m != null) ?? 10'),
    wrong: { 'or.ts': `// 0 is lost.\n${orElse('n || 10')}` },
  };
  const own = { ...kata, files: { ...kata.files, ...files } };
  const source = orElse(body);
  const cause = await likelyMisconception(own, source, await judge.judge(own, source), judge);
  expect(cause).toBe(isShown ? '0 is lost.' : undefined);
});

test.each([
  ['stack-wrapper', 'if (!this.#isItem(item))', 'if (!this.#isItem)', undefined],
  ['stack-wrapper', /if \(!this.#isItem\(item\)\).*/, '', expect.stringContaining('limits only callers')],
  ['odometer-field', /\/\^.*?field\)([\s\S]*)Number\(/, 'field.match(/[0-9]/)$1parseInt(', undefined],
])('a forgotten safeguard is not blamed on code that has one: %s, %s', async (id, before, after, cause) => {
  const own = findKata(await loadPack(), id);
  const source = own.files.reference.replace(before, after);
  const verdict = await judge.judge(own, source);
  expect(verdict).toMatchObject({ status: 'failed', diagnostics: [] });
  expect(await likelyMisconception(own, source, verdict, judge)).toEqual(cause);
});

test('a pattern without anchors is pointed out in `match` as in `test`', async () => {
  const own = findKata(await loadPack(), 'odometer-field');
  const { advice } = await judge.judge(own, own.files.reference.replace(/\/\^.*field\)(?=\))/, 'field.match(/\\d+/)'));
  expect(advice).toMatchObject([{ fix: expect.stringContaining('field.match(/^\\d+$/)') }]);
});
