import type { TestResult } from './verdict.js';

const BETWEEN = ' > ';

/** Where in a test's full name a key ends, when it names the test or a suite around it; otherwise -1. */
function endOf(key: string, name: string): number {
  const at = `${BETWEEN}${name}${BETWEEN}`.lastIndexOf(`${BETWEEN}${key}${BETWEEN}`);
  return at < 0 ? -1 : at + key.length;
}

export function names(key: string, { name }: TestResult): boolean {
  return endOf(key, name) >= 0;
}

/** Each test of a named suite has the suite's weight, unless a name further in gives it another. */
export function weighed(tests: TestResult[], weights: Record<string, number> | undefined): TestResult[] {
  if (!weights) return tests;
  return tests.map((test) => {
    const [nearest] = Object.entries(weights)
      .filter(([key]) => names(key, test))
      .sort(([a], [b]) => endOf(b, test.name) - endOf(a, test.name) || b.length - a.length);
    return nearest && nearest[1] !== 1 && test.weight === undefined ? { ...test, weight: nearest[1] } : test;
  });
}
