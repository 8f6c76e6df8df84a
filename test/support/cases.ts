import { readText } from '../../src/support/text.js';
import { kataWith } from './judging.js';

/**
 * The cases of a file in test/runner/cases. Each is "## name", a test file, and other files after "--- name".
 * A test's title starts with what it does in kata: passes, fails or skips. A case on which Vitest differs says
 * "| differs:" and the words that list it in docs/judge.md.
 */
export function casesIn(file, header = '') {
  return readText(`test/runner/cases/${file}`)
    .split(/^## /m)
    .slice(1)
    .map((text) => {
      const [, name, differs, body] = /^(.+?)(?: \| differs: (.+))?\n([\s\S]*)/.exec(text);
      const [tests, ...others] = body.split(/^--- /m);
      const { 'solution.ts': solution = 'export {};', ...given } = Object.fromEntries(
        others.map((other) => /^(.+)\n([\s\S]*)/.exec(other).slice(1)),
      );
      const kata = kataWith({ given });
      kata.files.tests[0].source = `${header}import * as own from './solution.js';\n${tests}`;
      return { name, differs, kata, solution };
    });
}

export const VITEST_CASES = casesIn(
  'vitest.txt',
  `import { afterAll, afterEach, aroundAll, aroundEach, assert, beforeAll, beforeEach, describe, expect, expectTypeOf, it, onTestFailed, onTestFinished, test, vi } from 'vitest';\n`,
);
