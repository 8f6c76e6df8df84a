import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { inFolder } from '../../src/kata/folder.js';
import { run, scratch } from './cli.js';

const CONFIG = `export default {
  oxc: { target: 'node20' },
  test: { globals: true, isolate: false, pool: 'threads', allowOnly: true, silent: true },
};`;

const lineOf = ({ ancestorTitles, title, status }) =>
  `${status === 'passed' || status === 'failed' ? status : 'skipped'} ${[...ancestorTitles, title].join(' > ')}`;

export const linesOf = (tests) => tests.map(({ name, status }) => `${status} ${name}`);

/**
 * Runs all the projects, each a set of files, in one run of real Vitest. For each it gives the results by test file:
 * a line for each test, or 'no start' for a file that failed before it had any.
 */
export async function underVitest(projects) {
  const { at, path, read } = scratch({
    'vitest.config.js': CONFIG,
    ...Object.assign({}, ...projects.map((files, index) => inFolder(`project-${index}`, files))),
  });
  symlinkSync(resolve('node_modules'), at('node_modules'), 'junction');
  const vitest = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--outputFile=real.json'];
  await run(process.execPath, vitest, { cwd: path, env: { PATH: process.env.PATH, TZ: 'UTC', LANG: 'en_US.UTF-8' } });
  const results = projects.map(() => ({}));
  for (const { name, assertionResults } of JSON.parse(read('real.json')).testResults) {
    const [, index, file] = /project-(\d+)\/(.*)/.exec(name);
    results[index][file] = assertionResults.length > 0 ? assertionResults.map(lineOf) : 'no start';
  }
  return results;
}
