import { KataError } from '../support/errors.js';
import { type KataFiles, type Kind, PROGRAM_FILE, SOLUTION_FILE, STARTER_FILE } from './kata.js';
import type { PackSource } from './source.js';

// A compiled or backed-up reference, or a misnamed test, must not reach learners as a given file.
const LEFTOVER = /^(solution|starter|hidden)(?![a-z])|^copy of |\.(test|spec)\./i;

export function readKataFiles(source: PackSource, folder: string, kind: Kind): KataFiles {
  const mainFile = kind === 'code' ? STARTER_FILE : PROGRAM_FILE;
  const { [mainFile]: main, [SOLUTION_FILE]: reference, ...others } = readSources(source, folder);
  if (main === undefined) throw new KataError(`${folder}/${mainFile}: missing. A ${kind} kata needs this file.`);
  const isTest = ([name]: [string, string]): boolean => name.endsWith('.test.ts');
  return {
    main,
    reference,
    tests: Object.entries(others)
      .filter(isTest)
      .map(([name, text]) => ({ name, hidden: !name.startsWith('example.'), source: text }))
      .sort((a, b) => Number(a.hidden) - Number(b.hidden)),
    given: Object.fromEntries(Object.entries(others).filter((file) => !isTest(file) && !LEFTOVER.test(file[0]))),
    wrong: readSources(source, `${folder}/wrong`),
  };
}

function readSources(source: PackSource, folder: string): Record<string, string> {
  const names = source
    .list(folder)
    .filter(({ name, isFolder }) => !isFolder && /^[^.][^\\:]*\.[jt]s$/.test(name))
    .map(({ name }) => name);
  return Object.fromEntries(names.sort().map((name) => [name, source.read(`${folder}/${name}`) ?? '']));
}
