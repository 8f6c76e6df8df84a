import { expect, test } from 'vitest';
import { casesIn, VITEST_CASES } from '../support/cases.js';
import { judge } from '../support/judging.js';

const STATUSES = { passe: 'passed', fails: 'failed', skips: 'skipped' };

test.each([...VITEST_CASES, ...casesIn('dialects.txt')])(
  '$name: every test does what its title says',
  async ({ kata, solution, differs }) => {
    const { tests, diagnostics, violations } = await judge.judge(kata, solution);
    const said = (name) => STATUSES[name.split(' > ').at(-1).slice(0, 5)];
    expect([...diagnostics, ...violations]).toEqual([]);
    expect(tests.filter(({ name, status }) => status !== said(name))).toEqual([]);
    expect(tests.length).toBeGreaterThanOrEqual(kata.files.tests[0].source.match(/['`](passes|fails|skips)/g).length);
    // A test that does not compile would fail for the wrong reason.
    if (!differs) expect(tests.filter(({ message }) => /\bTS\d+/.test(message))).toEqual([]);
  },
);
