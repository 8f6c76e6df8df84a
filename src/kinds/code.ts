import { filesOf, isSourceName, mainAmong } from '../kata/attempt.js';
import {
  foldersIn,
  inFolder,
  type KataFolder,
  readShared,
  readSources,
  readTree,
  required,
  withoutHidden,
} from '../kata/folder.js';
import { type Files, type KataFiles, SOLUTION_FILE, STARTER_FILE } from '../kata/kata.js';
import { KataError } from '../support/errors.js';
import { filterKeys } from '../support/lists.js';
import type { KindModule } from './kind.js';

export const code: KindModule = {
  summary: 'fix or write code until the tests pass',
  credit: 'beyond-starter',
  template: async () => (await import('./templates.js')).CODE_TEMPLATE,
  read(folder) {
    const sources = readSources(folder);
    const { [STARTER_FILE]: starter, [SOLUTION_FILE]: reference, ...others } = sources;
    const shared = readShared(folder, others);
    if (starter === undefined && foldersIn(folder).includes('starter')) return readFolders(folder, shared);
    const main = required(folder, sources, STARTER_FILE, 'code');
    return { main, reference, ...shared, wrong: readSources(folder, 'wrong') };
  },
  write({ main, reference, wrong, folders }) {
    if (!folders) {
      return {
        [STARTER_FILE]: main,
        ...(reference !== undefined && { [SOLUTION_FILE]: reference }),
        ...inFolder('wrong', wrong),
      };
    }
    return Object.assign(
      { ...inFolder('starter', folders.starter), ...inFolder('solution', folders.solution ?? {}) },
      ...Object.entries(folders.wrong).map(([name, files]) => inFolder(`wrong/${name}`, files)),
    );
  },
  handOut: async ({ files }) => ({
    ...withoutHidden(files),
    reference: undefined,
    wrong: {},
    ...(files.folders && { folders: { starter: files.folders.starter, solution: undefined, wrong: {} } }),
  }),
  judge: async (kata, attempt, tools) =>
    (await import('../runner/judge-code.js')).judgeCode(kata, filesOf(kata, attempt), tools),
  judgeEach: async (kata, attempts, tools) =>
    (await import('../runner/judge-code.js')).judgeEachCode(
      kata,
      attempts.map((attempt) => filesOf(kata, attempt)),
      tools,
    ),
  verify: async (...args) => (await import('./verify/code.js')).verifyCode(...args),
};

function readFolders(folder: KataFolder, shared: ReturnType<typeof readShared>): KataFiles {
  const own = (below: string): Files => filterKeys(readTree(folder, below), isSourceName);
  const starter = own('starter');
  const mainFile = mainAmong(starter);
  const main = starter[mainFile];
  if (main === undefined)
    throw new KataError(`${folder.path}/starter: has no .ts file. Put the learner's files there.`);
  const [stray] = Object.keys(readSources(folder, 'wrong'));
  if (stray) {
    throw new KataError(
      `${folder.path}/wrong/${stray}: with several files, a wrong answer is a folder of the files that differ. Move it into one.`,
    );
  }
  const solution = foldersIn(folder).includes('solution') ? own('solution') : undefined;
  const wrong = Object.fromEntries(foldersIn(folder, 'wrong').map((name) => [name, own(`wrong/${name}`)]));
  // JavaScript and declarations cannot be the learner's own, so the starter's are given.
  const fixed = filterKeys(
    readTree(folder, 'starter'),
    (name) => /\.(js|d\.ts)$/.test(name) && !/\.(test|spec)\./.test(name),
  );
  const given = { ...fixed, ...shared.given };
  return { main, reference: solution?.[mainFile], ...shared, given, wrong: {}, folders: { starter, solution, wrong } };
}
