import { afterAll } from 'vitest';
import { createJudge } from '../../src/judge/judge.js';

export const judge = createJudge();
afterAll(() => judge.close());

const HEADER = `import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, expectTypeOf, it, test, vi } from 'vitest'; import * as solution from './solution.js';\n`;

/** A kata in memory. `tests` and `hidden` get their imports, with the learner's module as `solution`. */
export function kataWith({ tests, hidden, main = '', given = {}, wrong = {}, ...settings } = {}) {
  const file = (name, source) => ({ name, hidden: name.startsWith('hidden'), source: HEADER + source });
  const testFiles = [
    file('example.test.ts', tests ?? `test('loads', () => { expect(solution).toBeDefined(); });`),
    ...(hidden ? [file('hidden.test.ts', hidden)] : []),
  ];
  return {
    id: 'sample',
    track: 'track',
    folder: 'track/01-sample',
    title: 'Sample',
    kind: 'code',
    difficulty: 1,
    concepts: [],
    allow: {},
    run: true,
    concatenate: false,
    limits: {},
    compilerOptions: {},
    task: '',
    hints: [],
    ...settings,
    files: { main, tests: (settings.kind ?? 'code') === 'code' ? testFiles : [], given, wrong },
  };
}

export const quizWith = (main, settings = {}) => kataWith({ kind: 'predict', main, ...settings });

export const statuses = (verdict) => verdict.tests.map(({ status }) => status);
