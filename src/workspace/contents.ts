import { type Kata, type Pack, SOLUTION_FILE } from '../kata/kata.js';
import { rulesText } from '../kata/rules-text.js';
import { isQuiz } from '../kinds/kinds.js';
import { DEFAULT_SETTINGS, GLOBALS_TYPINGS, sandboxTypings, settingsOf } from '../runner/compiler/settings.js';
import { toJson } from '../support/json.js';
import { STATE_FOLDER } from './workspace.js';

// What a workspace holds. Quizzes have no files in it: an editor would show their answers.

export type Contents = Record<string, string>;

const TYPINGS = `${STATE_FOLDER}/typings`;

/** `depth` is how many folders below the workspace's root these files go. */
export function kataContents(kata: Kata, depth = 2): Contents {
  const { main, tests, given } = kata.files;
  const up = '../'.repeat(depth);
  const tsconfig = {
    extends: `${up}tsconfig.json`,
    compilerOptions: { ...settingsOf(kata), ...(kata.concatenate && { moduleDetection: 'legacy' }) },
    include: ['*.ts'],
    exclude: [],
  };
  return {
    'README.md': `${[`# ${kata.title}`, kata.task, rulesText(kata)].filter(Boolean).join('\n\n')}\n`,
    ...given,
    ...Object.fromEntries(tests.filter(({ hidden }) => !hidden).map(({ name, source }) => [name, source])),
    [SOLUTION_FILE]: main,
    // One project a kata: options differ, and an editor need not load the whole course.
    'tsconfig.json': toJson(tsconfig),
  };
}

export function rootContents(pack: Pack): Contents {
  const tsconfig = {
    compilerOptions: {
      ...DEFAULT_SETTINGS,
      module: 'esnext',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      noEmit: true,
      paths: { vitest: [`./${TYPINGS}/vitest/index.d.ts`], 'expect-type': [`./${TYPINGS}/expect-type/index.d.ts`] },
    },
    files: [`${TYPINGS}/${GLOBALS_TYPINGS}`],
    include: ['*/*/*.ts'],
    exclude: pack.katas
      .filter((kata) => !isQuiz(kata) && (kata.concatenate || Object.keys(kata.compilerOptions).length > 0))
      .map(({ folder }) => folder),
  };
  return {
    'tsconfig.json': toJson(tsconfig),
    [`${STATE_FOLDER}/.gitignore`]: '*.lock\n*.backup.json\n*.json.*\n',
    ...Object.fromEntries(Object.entries(sandboxTypings()).map(([path, text]) => [`${TYPINGS}/${path}`, text])),
  };
}
