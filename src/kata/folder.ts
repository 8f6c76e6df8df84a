import { KataError } from '../support/errors.js';
import { filterKeys } from '../support/lists.js';
import type { Files, KataFiles } from './kata.js';
import type { PackSource } from './source.js';

// Reading and writing the parts of a kata's folder that every kind may have.

export interface KataFolder {
  source: PackSource;
  /** `<track>/<nn>-<id>` */
  path: string;
}

export const DATA_FOLDER = 'data';
const HIDDEN_DATA_FOLDER = 'hidden-data';
const GIVEN_FOLDER = 'given';
const SOURCE_NAME = /^[^.][^\\:]*\.[jt]s$/;
const TEST_NAME = /\.(test|spec)\./i;
const HIDDEN_HELPER = /^hidden[-_.].*\.ts$/;
// A compiled or backed-up reference, or a misnamed test, must not reach learners as a given file.
const LEFTOVER = /^(solution|starter|hidden)(?![a-z])|^copy of /i;
const MAX_DEPTH = 20;

export function foldersIn({ source, path }: KataFolder, below = ''): string[] {
  const entries = source.list(below ? `${path}/${below}` : path);
  return entries.flatMap(({ name, isFolder }) => (isFolder && !name.startsWith('.') ? [name] : [])).sort();
}

function pathsIn(folder: KataFolder, below: string, depth: number): string[] {
  const entries = folder.source.list(below ? `${folder.path}/${below}` : folder.path);
  return entries
    .filter(({ name }) => !/^(\.|node_modules$)|[\\:]/.test(name))
    .flatMap(({ name, isFolder }) => {
      if (!isFolder) return [name];
      return depth > 0 ? pathsIn(folder, `${below}/${name}`, depth - 1).map((path) => `${name}/${path}`) : [];
    })
    .sort();
}

/** The .ts and .js files directly in the kata's folder, or in one below it. */
export function readSources(folder: KataFolder, below = '', depth = 0): Files {
  const names = pathsIn(folder, below, depth).filter((name) => SOURCE_NAME.test(name));
  const read = (name: string): string => folder.source.read([folder.path, below, name].filter(Boolean).join('/')) ?? '';
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

export function readTree(folder: KataFolder, below: string): Files {
  return readSources(folder, below, MAX_DEPTH);
}

export function required(folder: KataFolder, sources: Files, name: string, kind: string): string {
  const text = sources[name];
  if (text === undefined) throw new KataError(`${folder.path}/${name}: missing. A ${kind} kata needs this file.`);
  return text;
}

/** `others` are the files at the top of the folder that the kind has no use of its own for. */
export function readShared(
  folder: KataFolder,
  others: Files,
): Pick<KataFiles, 'tests' | 'given' | 'helpers' | 'data' | 'hiddenData'> {
  const subfolders = foldersIn(folder);
  const tests = Object.entries(filterKeys(others, (name) => name.endsWith('.test.ts')))
    .map(([name, source]) => ({ name, hidden: !name.startsWith('example.'), source }))
    .sort((a, b) => Number(a.hidden) - Number(b.hidden));
  const rest = filterKeys(others, (name) => !TEST_NAME.test(name));
  const dataIn = (below: string): Files => (subfolders.includes(below) ? readData(folder, below) : {});
  const helpers = filterKeys(rest, (name) => HIDDEN_HELPER.test(name));
  return {
    tests,
    given: {
      ...filterKeys(rest, (name) => !LEFTOVER.test(name)),
      ...(subfolders.includes(GIVEN_FOLDER) && readTree(folder, GIVEN_FOLDER)),
    },
    ...(Object.keys(helpers).length > 0 && { helpers }),
    ...withData(dataIn(DATA_FOLDER), dataIn(HIDDEN_DATA_FOLDER)),
  };
}

export function withData(visible: Files, hidden: Files): Pick<KataFiles, 'data' | 'hiddenData'> {
  const [data, hiddenData] = [{ ...visible, ...hidden }, Object.keys(hidden)];
  return { ...(Object.keys(data).length > 0 && { data }), ...(hiddenData.length > 0 && { hiddenData }) };
}

export function visibleData({ data = {}, hiddenData = [] }: KataFiles): Files {
  return filterKeys(data, (name) => !hiddenData.includes(name));
}

/** Without the files that every kind keeps from a student. */
export function withoutHidden(files: KataFiles): KataFiles {
  const { helpers, data, hiddenData, tests, ...rest } = files;
  return { ...rest, tests: tests.filter(({ hidden }) => !hidden), ...withData(visibleData(files), {}) };
}

function readData(folder: KataFolder, below: string): Files {
  const read = (name: string): string =>
    Buffer.from(folder.source.readBytes(`${folder.path}/${below}/${name}`) ?? []).toString('base64');
  return Object.fromEntries(pathsIn(folder, below, MAX_DEPTH).map((name) => [name, read(name)]));
}

/** The files that `readShared` reads, but for the data, which is not text. */
export function sharedFiles({ tests, given, helpers }: KataFiles): Files {
  const isPlain = (name: string): boolean => !name.includes('/') && !LEFTOVER.test(name) && !TEST_NAME.test(name);
  return {
    ...filterKeys(given, isPlain),
    ...inFolder(
      GIVEN_FOLDER,
      filterKeys(given, (name) => !isPlain(name)),
    ),
    ...helpers,
    ...Object.fromEntries(tests.map(({ name, source }) => [name, source])),
  };
}

export function dataFiles({ data = {}, hiddenData = [] }: KataFiles): Record<string, Uint8Array> {
  return Object.fromEntries(
    Object.entries(data).map(([name, base64]) => [
      `${hiddenData.includes(name) ? HIDDEN_DATA_FOLDER : DATA_FOLDER}/${name}`,
      Buffer.from(base64, 'base64'),
    ]),
  );
}

export function inFolder<Content>(folder: string, files: Record<string, Content>): Record<string, Content> {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}
