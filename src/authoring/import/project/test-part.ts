import { join } from 'node:path';
import { solutionOf } from '../../../kata/attempt.js';
import { inFolder } from '../../../kata/folder.js';
import { type Files, type Kata, SOLUTION_FILE, STARTER_FILE } from '../../../kata/kata.js';
import { kataMd } from '../../../pack/write.js';
import { KataError } from '../../../support/errors.js';
import { decodeText } from '../../../support/text.js';
import { foldersIn } from '../collection.js';
import type { Imports } from './imports.js';
import { readProject } from './tree.js';

/** The test file that students write, as the two projects have it. */
export interface StudentTests {
  path: string;
  starter: string;
  reference: string;
  /** A folder with a folder for each bug, which holds the files that differ from the solution's. */
  bugs: string;
}

/** The files of a test kata whose subject is the reference of `code`. */
export function testPart(code: Kata, { path, starter, reference, bugs }: StudentTests, imports: Imports): Files {
  const atTop = (source: string): string =>
    imports.moved(path, source, (each) => (each === path ? SOLUTION_FILE : each));
  const solution = solutionOf(code) ?? {};
  const wrong = foldersIn(bugs).map((name) => {
    const files = [...readProject(join(bugs, name))].map(([file, content]) => {
      if (Object.hasOwn(solution, file)) return [file, imports.moved(file, decodeText(content), (each) => each)];
      throw new KataError(
        `${join(bugs, name, file)} is none of the files that students write: ${Object.keys(solution).join(', ')}.`,
      );
    });
    return inFolder(`wrong/${name}`, Object.fromEntries(files));
  });
  if (wrong.length === 0)
    throw new KataError(
      `${bugs} has no bugs. Give each a folder there, with the files that differ from the solution's.`,
    );
  const { id, title, difficulty, allow, limits, compilerOptions, packages = [], imported = '' } = code;
  const frontMatter = {
    title: `${title}: tests`,
    kind: 'test',
    difficulty,
    subject: id,
    allow,
    limits,
    compilerOptions,
    packages,
    imported,
  } as const;
  const task = `Write tests for the task of \`${id}\`. They must pass on every correct solution, and fail on the ones with bugs.`;
  return Object.assign(
    { 'kata.md': kataMd(frontMatter, { task }), [STARTER_FILE]: atTop(starter) },
    reference === starter ? {} : { [SOLUTION_FILE]: atTop(reference) },
    ...wrong,
  );
}
