import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { inFolder } from '../../src/kata/folder.js';
import { run, scratch } from './cli.js';

const CONFIG = `export default {
  oxc: { target: 'node20' },
  test: { globals: true, pool: 'threads', allowOnly: true, silent: true, setupFiles: 'set-up.js' },
};`;

/** What katas may use, and Node 20 lacks. */
const NEWER = ['promise/with-resolvers', 'promise/try', 'object/group-by', 'map/group-by', 'array/from-async']
  .concat('set', 'iterator', 'disposable-stack', 'async-disposable-stack', 'suppressed-error')
  .map((feature) => `require('core-js/actual/${feature}');`);

const SEED = `import fc from 'fast-check'; fc.configureGlobal({ seed: 1 });`;

const lineOf = ({ ancestorTitles, title, status }) =>
  `${status === 'todo' ? 'skipped' : status} ${[...ancestorTitles, title].join(' > ')}`;

export const linesOf = (tests) => tests.map(({ name, status }) => `${status} ${name}`);

/**
 * Runs all the projects, each a set of files, together under real Vitest. For each it gives the results by test file:
 * a line for each test, 'no start' for a file that failed before it had any, or 'crash' for one that ended its worker.
 */
export async function underVitest(projects, ...flags) {
  const results = projects.map(() => ({}));
  const isWaiting = (index, name) => name.endsWith('.test.ts') && !results[index][name];
  const waiting = () => projects.flatMap((files, index) => Object.keys(files).filter((name) => isWaiting(index, name)));
  // A crash takes the rest of that worker's files with it.
  for (let left = waiting().length; left > 0; left = waiting().length) {
    const folders = projects.flatMap((files, index) =>
      Object.entries(files)
        .filter(([name]) => !results[index][name])
        .map(([name, text]) => inFolder(`project-${index}`, { [name]: text })),
    );
    for (const { name, assertionResults } of await runOnce(Object.assign({}, ...folders), flags)) {
      const [, index, file] = /project-(\d+)\/(.*)/.exec(name);
      const didCrash = assertionResults.some(({ status }) => status === 'pending');
      results[index][file] = didCrash
        ? 'crash'
        : assertionResults.length > 0
          ? assertionResults.map(lineOf)
          : 'no start';
    }
    if (waiting().length === left) throw new Error(`Vitest gave no result for ${left} files.`);
  }
  return results;
}

async function runOnce(files, flags) {
  const { at, path, read } = scratch({
    'vitest.config.js': CONFIG,
    'set-up.js': [SEED, ...NEWER].join('\n'),
    ...files,
  });
  symlinkSync(resolve('node_modules'), at('node_modules'), 'junction');
  const vitest = [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--outputFile=real.json'];
  const env = { PATH: process.env.PATH, TZ: 'UTC', LANG: 'en_US.UTF-8' };
  await run(process.execPath, [...vitest, ...flags], { cwd: path, env });
  return JSON.parse(read('real.json')).testResults;
}
