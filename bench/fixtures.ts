import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasSeveralFiles, solutionOf } from '../src/kata/attempt.js';
import { type Files, type Kata, SOLUTION_FILE } from '../src/kata/kata.js';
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

const TRACKS = 'basics generic-arrays to-array erasure variance casts legacy signatures collections type-level';

/** The middle one-file code kata of each of ten tracks. */
export const KATAS: Kata[] = TRACKS.split(' ').flatMap((id) => {
  const katas = course.katas.filter(
    (kata) => kata.track === id && kata.kind === 'code' && kata.run && !hasSeveralFiles(kata),
  );
  return katas[katas.length >> 1] ?? [];
});

/** No two are alike, so nothing can be reused. */
export const uniqueSource = (source: string | undefined, serial: number): string =>
  `${source}\nexport const attempt${serial} = ${serial};\n`;

export const VITEST: string = join(installRoot, 'node_modules', 'vitest', 'vitest.mjs');
export const TSC: string = join(installRoot, 'node_modules', 'typescript', 'bin', 'tsc');

export function projectFiles(options: object = {}): [string, string][] {
  const compilerOptions = {
    strict: true,
    target: 'es2025',
    lib: ['esnext'],
    module: 'preserve',
    types: [],
    allowJs: true,
    skipLibCheck: true,
    noEmit: true,
    ...options,
  };
  return [
    ['package.json', '{ "type": "module" }'],
    ['tsconfig.json', toJson({ compilerOptions, include: ['**/*.ts'] })],
  ];
}

/** An attempt beside the kata's tests. In a test kata it is the test, and meets the subject alone. */
export function withTests(kata: Kata, attempt: Files): Files {
  const { given, tests, implementations } = kata.files;
  const own = implementations
    ? { ...implementations.subject, 'solution.test.ts': attempt[SOLUTION_FILE] ?? '' }
    : attempt;
  return { ...given, ...own, ...Object.fromEntries(tests.map(({ name, source }) => [name, source])) };
}

/** The kata as an ordinary project, with the same tests. */
export function usualProject(kata: Kata): string {
  const folder = newFolder();
  writeTree(folder, [
    ...projectFiles(kata.compilerOptions),
    ...Object.entries(withTests(kata, solutionOf(kata) ?? {})),
  ]);
  return folder;
}

export async function usualCheck(project: string): Promise<number> {
  return (await timed([TSC], project)) + (await timed([VITEST, 'run'], project));
}
