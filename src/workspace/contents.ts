import { starterOf } from '../kata/attempt.js';
import { visibleData } from '../kata/folder.js';
import type { Files, Kata, Pack } from '../kata/kata.js';
import { rulesText } from '../kata/rules-text.js';
import { sandboxTypings } from '../runner/compiler/settings.js';
import { testTypings } from '../runner/test-typings.js';
import { mapValues } from '../support/lists.js';
import { DATA_FOLDER, kataProject, PACKAGE_TYPINGS, PROJECT_FILE, rootProject, TYPINGS } from './editor.js';
import { STATE_FOLDER } from './workspace.js';

// What a workspace holds. Quizzes have no files in it: an editor would show their answers.

export type Contents = Record<string, string | Uint8Array>;

/** `depth` is how many folders below the workspace's root these files go. */
export function kataContents(kata: Kata, depth = 2): Contents {
  const { tests, given } = kata.files;
  const readme = [`# ${kata.title}`, kata.task, rulesText(kata), kata.learn && `## Learn\n\n${kata.learn}`];
  return {
    'README.md': `${readme.filter(Boolean).join('\n\n')}\n`,
    ...given,
    ...mapValues(below(DATA_FOLDER, visibleData(kata.files)), (base64) => Buffer.from(base64, 'base64')),
    ...Object.fromEntries(tests.filter(({ hidden }) => !hidden).map(({ name, source }) => [name, source])),
    ...starterOf(kata),
    [PROJECT_FILE]: kataProject(kata, depth),
  };
}

export function rootContents(pack: Pack): Contents {
  const packageTypings = pack.katas.map((kata) => kata.packages?.length && kata.files.packages?.typings);
  return {
    [PROJECT_FILE]: rootProject(pack),
    [`${STATE_FOLDER}/.gitignore`]: '*.lock\n*.backup.json\n*.json.*\n*.tmp\n',
    ...below(TYPINGS, { ...sandboxTypings(), ...testTypings() }),
    ...below(PACKAGE_TYPINGS, Object.assign({}, ...packageTypings)),
  };
}

function below(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}
