import { readFileSync } from 'node:fs';
import type { Files } from '../kata/kata.js';
import { assetPath } from '../support/install.js';

export const TEST_TYPINGS_FILE = 'test-typings.json';
/** Declares `describe`, `expect` and the rest as globals. */
export const TEST_GLOBALS_TYPINGS = 'test-globals.d.ts';

let typings: Files | undefined;

/** The declarations of every test library but Vitest, by path. Few katas need them, so they are kept apart. */
export function testTypings(): Files {
  typings ??= JSON.parse(readFileSync(assetPath(TEST_TYPINGS_FILE), 'utf8')) as Files;
  return typings;
}
