import { groupBy } from '../support/lists.js';
import type { TestOutcome } from './tests/run-tests.js';
import type { TestResult } from './verdict.js';

const VANISHED = 'With your code this test did not run. Which tests run here depends on what your code gives.';

function byOrigin({ tests, origins = [] }: TestOutcome): Map<string | undefined, TestResult[]> {
  const originOf = new Map(tests.map((test, index) => [test, origins[index]]));
  return groupBy(
    tests.filter(({ status }) => status !== 'skipped'),
    (test) => originOf.get(test),
  );
}

/**
 * Tests can be made from what the code returns, so they are counted against the reference's: one that vanished has
 * failed, and a surplus one earns nothing. They are matched by the call that declares them, as names may hold values.
 */
export function measuredAgainst(reference: TestOutcome, own: TestOutcome): TestResult[] {
  const [wanted, found] = [byOrigin(reference), byOrigin(own)];
  const surplus = new Set(
    [...found].flatMap(([origin, tests]) => {
      const failuresFirst = tests.toSorted((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'));
      return failuresFirst.slice(wanted.get(origin)?.length ?? 0).filter(({ status }) => status === 'passed');
    }),
  );
  const vanished = [...wanted].flatMap(([origin, tests]) => {
    const present = found.get(origin) ?? [];
    const absent = tests.filter(({ name }) => !present.some((test) => test.name === name));
    const missing = [...new Set([...absent, ...tests])].slice(0, Math.max(tests.length - present.length, 0));
    return missing.map(({ name, hidden }): TestResult => ({ name, hidden, status: 'failed', message: VANISHED }));
  });
  const isReplaced = ({ name, status }: TestResult): boolean =>
    status === 'skipped' && vanished.some((test) => test.name === name);
  return [
    ...own.tests.filter((test) => !isReplaced(test)).map((test) => (surplus.has(test) ? { ...test, weight: 0 } : test)),
    ...vanished,
  ];
}
