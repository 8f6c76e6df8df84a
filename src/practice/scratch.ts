import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Kata, PROGRAM_FILE, SOLUTION_FILE } from '../kata/kata.js';
import { programOf } from '../kata/markers.js';
import { TEST_SPECIFIERS } from '../runner/libraries.js';
import type { Program } from '../runner/run-file.js';
import { writeTree } from '../support/files.js';
import { hash } from '../support/hash.js';
import { portablePath } from '../support/paths.js';
import { kataProject, PROJECT_FILE } from '../workspace/editor.js';
import { readWithImports, specifiersIn } from '../workspace/imports.js';
import { STATE_FOLDER } from '../workspace/layout.js';
import type { Exercise } from './exercise.js';

// Programs that a learner runs to see what happens.

export function readProgram(path: string, setting: Kata | undefined): Program & { root: string } {
  const { root, files } = readWithImports(path);
  const entry = portablePath(root, path);
  const isTest =
    /\.(test|spec)\.ts$/.test(entry) ||
    (setting?.files.implementations !== undefined && basename(path) === SOLUTION_FILE) ||
    (entry.endsWith('.ts') &&
      specifiersIn(files[entry] ?? '').some((specifier) => TEST_SPECIFIERS.includes(specifier)));
  return { root, entry, files, isTest, setting };
}

/** Writes a quiz's program to a file of the learner's own, and gives its path. What they changed there earlier stays. */
export function writeScratch({ workspace, kata, isReview }: Exercise): string {
  const [folder, program] = [join(workspace.root, STATE_FOLDER, 'scratch', kata.id), programOf(kata)];
  // A review asks another variant.
  const name = isReview ? `program-${hash(program).slice(0, 4)}.ts` : PROGRAM_FILE;
  const files = { ...kata.files.given, [name]: program, [PROJECT_FILE]: kataProject(kata, 3) };
  writeTree(
    folder,
    Object.entries(files).filter(([each]) => !existsSync(join(folder, each))),
  );
  return join(folder, name);
}
