import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import jsTokens from 'js-tokens';
import { MAX_FILES } from '../kata/attempt.js';
import type { Files } from '../kata/kata.js';
import { isInside, portablePath } from '../support/paths.js';
import { readText } from '../support/text.js';

/** What a text imports, from anywhere but its comments and strings. */
export function specifiersIn(source: string): string[] {
  const tokens = [...jsTokens(source)].filter(({ type, value }) => !type.endsWith('Comment') && /[^\s(]/.test(value));
  return tokens.flatMap(({ type, value }, index) =>
    type === 'StringLiteral' && /^(from|import)$/.test(tokens[index - 1]?.value ?? '') ? value.slice(1, -1) : [],
  );
}

/** A file and all that it reaches by relative imports, by their paths from the folder that holds them all. */
export function readWithImports(entry: string): { root: string; files: Files } {
  const texts = new Map([[entry, readText(entry)]]);
  // A Map's loop also visits what is added on the way. One file too many is enough for the limit to be said.
  for (const [path, text] of texts) {
    for (const imported of specifiersIn(text).flatMap((specifier) => filesFor(path, specifier))) {
      if (!texts.has(imported) && texts.size <= MAX_FILES) texts.set(imported, readText(imported));
    }
  }
  let root = dirname(entry);
  while (root !== dirname(root) && ![...texts.keys()].every((path) => isInside(path, root))) root = dirname(root);
  return { root, files: Object.fromEntries([...texts].map(([path, text]) => [portablePath(root, path), text])) };
}

/** A TypeScript file, or else JavaScript and its declarations. */
function filesFor(importer: string, specifier: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier)) return [];
  const stem = resolve(dirname(importer), specifier.replace(/\.[jt]s$/, ''));
  const choices = [stem, resolve(stem, 'index')].flatMap((base) => [[`${base}.ts`], [`${base}.js`, `${base}.d.ts`]]);
  return choices.map((paths) => paths.filter(isFile)).find(({ length }) => length > 0) ?? [];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
