import jsTokens from 'js-tokens';
import { mapValues } from '../../support/lists.js';
import type { StudentRecord, WorkRecord } from './records.js';

const MASK = '▒▒▒';
const MIN_WORD_LENGTH = 2;

/** Without the notes, and with names and ids masked in comments, strings and output. Code is left: Max is also a function. */
export function anonymized(work: WorkRecord, authors: StudentRecord[]): WorkRecord {
  const words = authors
    .flatMap(({ name, ids }) => [...ids, name.replace(/[\s,]+/g, ''), ...name.split(/[\s,]+/)])
    .filter((word) => word.length >= MIN_WORD_LENGTH)
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${words.join('|') || '(?!)'})(?![\\p{L}\\p{N}])`, 'giu');
  const mask = (text: string): string => text.replace(pattern, MASK);
  const maskCode = (source: string): string =>
    Array.from(jsTokens(source), ({ type, value }) =>
      /Comment|String|Template/.test(type) ? mask(value) : value,
    ).join('');
  const katas = work.katas.map((kata) => ({
    ...kata,
    files: mapValues(kata.files, maskCode),
    output: mask(kata.output),
    tests: kata.tests.map((test) => (test.detail ? { ...test, detail: mask(test.detail) } : test)),
    ...(kata.answer !== undefined && { answer: mask(kata.answer) }),
  }));
  return { ...work, notes: [], katas };
}
