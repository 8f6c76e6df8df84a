import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KataError } from '../../support/errors.js';

// Node reads the standard library and puts it on the virtual disk. So it does not matter how the compiler would spell
// its own folder (a link, a mapped drive, another letter case), and it parses none of the comments: two thirds of the text.

export const LIBRARY_FOLDER = '/lib/';

const REFERENCE = /^\/\/\/ <reference lib="(.+?)"/gm;
const COMMENT = /^[ \t]*\/\*[\s\S]*?\*\/|^[ \t]*\/\/.*/gm;

// What the sandbox's engine lacks is not declared, so that whatever compiles runs.
const ABSENT_LIBRARY = /^esnext\.(temporal|date|intl|iterator|promise|modulesource|decorators)$/;
const ABSENT_VALUES = [
  /^declare var Atomics: .*/gm,
  /^ {4}(?:const|var) (?:DisplayNames|Locale|DurationFormat): \{[\s\S]*?^ {4}\};/gm,
  /^ {4}function (?:getCanonicalLocales|supportedValuesOf)\([^)]*\): string\[\];/gm,
  /^ {4}"(?:\$.|input|lastMatch|lastParen|leftContext|rightContext)": string;/gm,
];

/** The files of the libraries that `lib` names in tsconfig.json, by virtual path, each after those that it builds on. */
export type Library = (names: readonly string[]) => [path: string, text: string][];

export function openLibrary(folder: string): Library {
  const known = new Map<string, { references: string[]; text: string }>();
  let present: Set<string> | undefined;

  const read = (name: string): { references: string[]; text: string } => {
    const source = readFileSync(join(folder, `lib.${name}.d.ts`), 'utf8');
    if (!/\*\/\s*\S/.test(source)) throw new Error(`lib.${name}.d.ts is empty`);
    return {
      references: [...source.matchAll(REFERENCE)].flatMap(([, reference]) => reference ?? []),
      text: ABSENT_VALUES.reduce((text, absent) => text.replace(absent, ''), source.replace(COMMENT, '')).trim(),
    };
  };

  /** `esnext.iterator` means what it does in TypeScript 5.9, which editors use: a part that has since got a year. */
  const fileFor = (name: string): string => {
    if (!name.startsWith('esnext.')) return name;
    present ??= new Set(readdirSync(folder));
    const editions = [2025, 2026, 'next', 2024, 2021, 2020, 2019, 2018];
    const candidates = editions.map((edition) => name.replace('next', String(edition)));
    return candidates.find((candidate) => present?.has(`lib.${candidate}.d.ts`)) ?? name;
  };

  return (names) => {
    const files: [string, string][] = [];
    const seen = new Set<string>();
    const add = (name: string): void => {
      if (seen.has(name) || ABSENT_LIBRARY.test(name)) return;
      seen.add(name);
      const library = known.get(name) ?? read(name);
      known.set(name, library);
      library.references.forEach(add);
      if (library.text) files.push([`${LIBRARY_FOLDER}lib.${name}.d.ts`, library.text]);
    };
    try {
      for (const name of names) add(fileFor(name));
    } catch (error) {
      const cause = error instanceof Error ? error.message : error;
      throw new KataError(`Cannot read the compiler's libraries in ${folder} (${cause}). Install kata again.`);
    }
    return files;
  };
}
