import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesOf, hasSeveralFiles, isOwnName, MAX_FILES, mainFileOf, starterOf } from '../kata/attempt.js';
import { type Files, type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { readText, readTextIfPresent } from '../support/text.js';

/** The names that a learner's own files in a folder have. A lone file's name is given even while it is missing. */
export function workNames(kata: Kata, folder: string): string[] {
  return hasSeveralFiles(kata) ? filesBelow(folder).filter((name) => isOwnName(kata, name)) : [SOLUTION_FILE];
}

/** For JSON: the path of the file to open first. With several files, also their folder and all of them. */
export function whereIs(kata: Kata, folder: string): { file: string; folder?: string; files?: string[] } {
  const file = join(folder, mainFileOf(kata));
  if (!hasSeveralFiles(kata)) return { file };
  return { file, folder, files: workNames(kata, folder).map((name) => join(folder, name)) };
}

/** The learner's own files in a folder. Undefined when there is none. */
export function readWork(kata: Kata, folder: string): Files | undefined {
  const names = workNames(kata, folder);
  // One more than the limit is enough for the judge to say that there are too many.
  const found = names.slice(0, MAX_FILES + 1).flatMap((name) => {
    const text = readTextIfPresent(join(folder, name));
    return text === undefined ? [] : [[name, text] as const];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

function filesBelow(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesBelow(join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : [entry.name],
    )
    .sort();
}

/** A folder of work, or one file. Of several files, a lone one takes its namesake's place in the starter. */
export function readWorkAt(kata: Kata, path: string): Files {
  const starter = starterOf(kata);
  const names = Object.keys(starter);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    const work = readWork(kata, path);
    if (work) return work;
    throw new KataError(`${displayPath(path)} holds no work for "${kata.id}", which has ${names.join(', ')}.`);
  }
  const text = readText(path);
  if (names.length === 1) return filesOf(kata, text);
  const [name, twin] = names.filter((each) => basename(each) === basename(path));
  if (name && !twin) return { ...starter, [name]: text };
  throw new KataError(`"${kata.id}" has several files (${names.join(', ')}). Give --file the folder that holds them.`);
}
