import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Kata, SOLUTION_FILE } from '../src/kata/kata.js';
import { isQuiz } from '../src/kinds/kinds.js';
import { loadPack } from '../src/pack/load.js';
import { writeTree } from '../src/support/files.js';
import { installRoot } from '../src/support/install.js';
import { toJson } from '../src/support/json.js';
import { timed } from './measure.js';

const root = mkdtempSync(join(tmpdir(), 'kata-bench-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));
symlinkSync(join(installRoot, 'node_modules'), join(root, 'node_modules'), 'junction');

export const newFolder = (): string => mkdtempSync(join(root, 'run-'));

export const course = await loadPack();

/** The middle code kata of each track. */
export const KATAS: Kata[] = course.tracks.flatMap(({ id }) => {
  const katas = course.katas.filter(({ track, kind, run }) => track === id && !isQuiz({ kind }) && run);
  return katas[katas.length >> 1] ?? [];
});

/** No two are alike, so nothing can be reused. */
export const uniqueSource = (source: string | undefined, serial: number): string =>
  `${source}\nexport const attempt${serial} = ${serial};\n`;

export const VITEST: string = join(installRoot, 'node_modules', 'vitest', 'vitest.mjs');
const TSC = join(installRoot, 'node_modules', 'typescript', 'bin', 'tsc');

/** The kata as an ordinary project, with the same tests. */
export function usualProject(kata: Kata): string {
  const folder = newFolder();
  const compilerOptions = {
    strict: true,
    target: 'es2023',
    module: 'nodenext',
    types: [],
    allowJs: true,
    skipLibCheck: true,
    noEmit: true,
    ...kata.compilerOptions,
  };
  writeTree(folder, [
    ['package.json', '{ "type": "module" }'],
    ['tsconfig.json', toJson({ compilerOptions, include: ['*.ts'] })],
    [SOLUTION_FILE, kata.files.reference ?? ''],
    ...Object.entries(kata.files.given),
    ...kata.files.tests.map(({ name, source }) => [name, source] as const),
  ]);
  return folder;
}

export async function usualCheck(project: string): Promise<number> {
  return (await timed([TSC], project)) + (await timed([VITEST, 'run'], project));
}
