import { posix } from 'node:path';
import type { Kata } from '../../kata/kata.js';
import { kataIdOf } from '../../pack/load.js';
import type { Assignment } from '../assignment.js';

// Tests that a student wrote, where they come as a project's files and not from a workspace.

const TEST_NAME = /\.(test|spec)(-\d+| ?\(\d+\))?\.ts$/;
const TEST_CALL = /^[ \t]*(describe|it|test)[.(]/m;

export const RELATIVE_IMPORT: RegExp = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"\n]+?)(?:\.[jt]s)?['"]/g;

export const wantsTests = ({ files }: Kata): boolean => files.implementations !== undefined;

export const looksLikeTests = (name: string, source: string): boolean =>
  TEST_NAME.test(name) || (TEST_CALL.test(source) && !/^export\b/m.test(source));

/** A test file that cannot be work: none is asked for, or it is a kata's own, or it lies in another kata's folder. */
export function isIdleTest(path: string, { items }: Assignment): boolean {
  if (!TEST_NAME.test(path)) return false;
  const wanting = items.filter(({ kata }) => wantsTests(kata)).map(({ kata }) => kata.id);
  const folder = posix.basename(posix.dirname(path));
  if (wanting.includes(kataIdOf(folder))) return false;
  const names = [posix.basename(path), `example.${posix.basename(path)}`];
  const isKatas = items.some(({ kata }) => kata.files.tests.some(({ name }) => names.includes(name)));
  return wanting.length === 0 || /^\d+-/.test(folder) || isKatas;
}

/** The last part of each relative import. */
export const modulesImportedBy = (source: string): Set<string> =>
  new Set([...source.matchAll(RELATIVE_IMPORT)].map(([, specifier = '']) => posix.basename(specifier)));

/** A project's tests import from their own folder, as in "../src/cart.js". In the kata they lie at the top. */
export function importingFromTop(source: string, { files }: Kata): string {
  const modules = Object.keys({ ...files.implementations?.subject, ...files.given }).map(
    (name) => `/${name.replace(/(\.d)?\.[jt]s$/, '')}`,
  );
  return source.replace(RELATIVE_IMPORT, (whole, specifier: string) => {
    const tail = specifier.replace(/^(\.\.?\/)+/, '/');
    const fitting = new Set(modules.filter((module) => module.endsWith(tail) || tail.endsWith(module)));
    const [module, another] = fitting.has(tail) ? [tail] : fitting;
    return module && !another ? whole.replace(specifier, () => `.${module}`) : whole;
  });
}
