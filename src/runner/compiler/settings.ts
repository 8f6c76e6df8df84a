import { readFileSync } from 'node:fs';
import type { CompilerSettings, Kata } from '../../kata/kata.js';
import { assetPath } from '../../support/install.js';

// The judge and a workspace's tsconfig.json both start from here, so an editor shows the judge's errors.
export const DEFAULT_SETTINGS: CompilerSettings = {
  strict: true,
  target: 'es2023',
  lib: ['es2023'],
  types: [],
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

export function settingsOf(kata: Kata): CompilerSettings {
  const { target } = kata.compilerOptions;
  return { ...DEFAULT_SETTINGS, ...(typeof target === 'string' && { lib: [target] }), ...kata.compilerOptions };
}

export const TYPINGS_FILE = 'typings.json';
export const GLOBALS_TYPINGS = 'globals.d.ts';

let typings: Record<string, string> | undefined;

/** The sandbox's globals, `vitest/index.d.ts` and `expect-type/*.d.ts`, by path. */
export function sandboxTypings(): Record<string, string> {
  typings ??= JSON.parse(readFileSync(assetPath(TYPINGS_FILE), 'utf8')) as Record<string, string>;
  return typings;
}
