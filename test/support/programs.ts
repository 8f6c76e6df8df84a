import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'vitest';

const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];

/** The path of the first of these programs that is installed. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => ENDINGS.map((ending) => join(folder, name + ending))))
    .find((path) => existsSync(path));
}

/**
 * `test`, for one that needs programs other than Node and git; a list stands for any one of its names.
 * Without them it says so and skips, except in CI, where it fails.
 */
export function testNeeding(...programs) {
  const missing = programs.map((each) => [each].flat()).filter((names) => !findProgram(...names));
  if (missing.length === 0) return test;
  const note = `needs ${missing.map(([name]) => name).join(', ')}`;
  const fail = () => Promise.reject(new Error(`This test ${note}. See .ci/run.`));
  const declare = (run, skip) => (name) =>
    process.env.CI === 'true' ? run(name, fail) : skip(`${name} (skipped: ${note})`, fail);
  return Object.assign(declare(test, test.skip), { each: (rows) => declare(test.each(rows), test.skip.each(rows)) });
}
