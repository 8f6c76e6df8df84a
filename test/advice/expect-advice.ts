import { expect } from 'vitest';
import { judge } from '../support/judging.js';

function corrected(source, { line, fix }) {
  return source
    .split('\n')
    .with(line - 1, fix)
    .join('\n');
}

/** One piece of advice, with these words, whose corrected line compiles. */
export async function expectAdvice(kata, words, source) {
  const verdict = await judge.judge(kata, source);
  expect(verdict.advice).toHaveLength(1);
  const [advice] = verdict.advice;
  expect(`${advice.message}\n${advice.fix}`).toContain(words);
  if (advice.fix) expect((await judge.judge(kata, corrected(source, advice))).diagnostics).toEqual([]);
  return verdict;
}
