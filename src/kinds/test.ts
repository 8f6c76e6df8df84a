import { filesOf, hasSeveralFiles, isSourceName, solutionOf } from '../kata/attempt.js';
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
import {
  type Files,
  type Implementations,
  type Kata,
  SOLUTION_FILE,
  STARTER_FILE,
  SUBJECT_FILE,
} from '../kata/kata.js';
import { KataError } from '../support/errors.js';
import { filterKeys, mapValues } from '../support/lists.js';
import type { DerivedFiles, KindModule } from './kind.js';

const SUBJECT_FOLDER = 'subject';
// A compiled or backed-up subject must not reach learners as a given file.
const SUBJECT_COPY = /^subject(?![a-z])(?!\.d\.ts$)/i;
const isExample = (name: string): boolean => name.startsWith('example');

const declarations: DerivedFiles = {
  origins: ({ files: { implementations, given } }) =>
    Object.fromEntries(
      Object.entries(implementations?.subject ?? {})
        .map(([name, source]) => [name.replace(/\.ts$/, '.d.ts'), source] as const)
        .filter(([name]) => !Object.hasOwn(given, name)),
    ),
  async make(kata, judge) {
    const wanted = declarations.origins(kata);
    if (Object.keys(wanted).length === 0) return {};
    const { declareSubject } = await import('../runner/judge-tests.js');
    return filterKeys(await judge.use((tools) => declareSubject(kata, tools)), (name) => Object.hasOwn(wanted, name));
  },
};

export const test: KindModule = {
  summary: 'write tests that catch the bugs',
  credit: 'score',
  template: async () => (await import('./templates.js')).TEST_TEMPLATE,
  read(folder, lender) {
    const sources = readSources(folder);
    const { [STARTER_FILE]: _, [SOLUTION_FILE]: reference, ...others } = sources;
    const {
      given,
      data,
      hiddenData = [],
    } = readShared(
      folder,
      filterKeys(others, (name) => !SUBJECT_COPY.test(name)),
    );
    const subject = ownSubject(folder, sources) ?? (lender && borrowedSubject(lender));
    if (!subject && !Object.keys(given).some((name) => name.endsWith('.d.ts')))
      required(folder, sources, SUBJECT_FILE, 'test');
    const variantsIn = (below: string): Record<string, Files> =>
      mapValues(readChanges(folder, below, subject), (files) => ({ ...subject, ...files }));
    const lent = lender?.files;
    return {
      main: required(folder, sources, STARTER_FILE, 'test'),
      reference,
      tests: [],
      given: { ...lent?.given, ...given },
      wrong: {},
      ...((data || lent?.data) && {
        data: { ...lent?.data, ...data },
        hiddenData: [...(lent?.hiddenData ?? []), ...hiddenData],
      }),
      implementations: { subject, right: variantsIn('right'), wrong: variantsIn('wrong') },
    };
  },
  write({ main, reference, implementations }) {
    const { subject = {}, right = {}, wrong = {} } = implementations ?? {};
    const inFolders = (parent: string, variants: Record<string, Files>): Files[] =>
      Object.entries(variants).map(([name, files]) => inFolder(`${parent}/${name}`, files));
    return Object.assign(
      { [STARTER_FILE]: main, ...(reference !== undefined && { [SOLUTION_FILE]: reference }) },
      inFolder(SUBJECT_FOLDER, subject),
      ...inFolders('right', right),
      ...inFolders('wrong', wrong),
    );
  },
  derived: declarations,
  async handOut(kata, judge) {
    const { given, implementations: all } = kata.files;
    const [right, wrong] = [filterKeys(all?.right ?? {}, isExample), filterKeys(all?.wrong ?? {}, isExample)];
    const implementations: Implementations = { subject: undefined, right, wrong };
    return {
      ...withoutHidden(kata.files),
      reference: undefined,
      given: { ...given, ...(await declarations.make(kata, judge)) },
      implementations,
    };
  },
  judge: async (kata, attempt, tools) =>
    (await import('../runner/judge-tests.js')).judgeTests(kata, filesOf(kata, attempt), tools),
  verify: async (kata, judge) => (await import('./verify/test.js')).verifyTests(kata, judge),
};

function ownSubject(folder: KataFolder, sources: Files): Files | undefined {
  const lone = sources[SUBJECT_FILE];
  if (lone !== undefined) return { [SUBJECT_FILE]: lone };
  return foldersIn(folder).includes(SUBJECT_FOLDER)
    ? filterKeys(readTree(folder, SUBJECT_FOLDER), isSourceName)
    : undefined;
}

function borrowedSubject(lender: Kata): Files | undefined {
  const { reference } = lender.files;
  if (hasSeveralFiles(lender)) return solutionOf(lender);
  return reference === undefined ? undefined : { [SUBJECT_FILE]: reference };
}

/** By name without its extension: a file in place of the subject's one, or a folder of the files that differ. */
function readChanges(folder: KataFolder, below: string, subject: Files | undefined): Record<string, Files> {
  const [only = SUBJECT_FILE, second] = Object.keys(subject ?? {});
  const lone = Object.entries(readSources(folder, below)).map(([name, source]) => {
    if (!second) return [name.replace(/\.[jt]s$/, ''), { [only]: source }];
    throw new KataError(
      `${folder.path}/${below}/${name}: the subject has several files, so this must be a folder of the files that differ. Move it into one.`,
    );
  });
  const several = foldersIn(folder, below).map((name) => [
    name,
    filterKeys(readTree(folder, `${below}/${name}`), isSourceName),
  ]);
  return Object.fromEntries([...lone, ...several].sort(([a = ''], [b = '']) => (a < b ? -1 : 1)));
}
