import { readFileSync } from 'node:fs';
import type { CompilerSettings, Kata } from '../../kata/kata.js';
import { assetPath } from '../../support/install.js';

// The judge and a workspace's tsconfig.json both start from here, so an editor shows the judge's errors.
// Every name is one that TypeScript 5.9 knows too.
export const DEFAULT_SETTINGS: CompilerSettings = {
  strict: true,
  target: 'es2024',
  lib: ['es2024', 'esnext.collection', 'esnext.iterator', 'esnext.promise', 'esnext.array', 'esnext.disposable'],
  types: [],
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

export function settingsOf(kata: Kata): CompilerSettings {
  const { target, lib = target && [target], ...flags } = kata.compilerOptions;
  return {
    ...DEFAULT_SETTINGS,
    ...flags,
    ...(target && { target: target === 'es2025' ? 'esnext' : target }),
    ...(Array.isArray(lib) && { lib: [...new Set(lib.map(String).flatMap(namesInEditors))] }),
  };
}

/** TypeScript 5.9 has no library later than es2024, and files the newer parts under esnext. */
function namesInEditors(library: string): string[] {
  if (library === 'es2025') {
    return ['es2024', ...['collection', 'float16', 'iterator', 'promise', 'regexp'].map((part) => `esnext.${part}`)];
  }
  return /^(es2026|esnext\.typedarrays)/.test(library) ? ['esnext'] : [library.replace('es2025', 'esnext')];
}

export const TYPINGS_FILE = 'typings.json';
export const GLOBALS_TYPINGS = 'globals.d.ts';

let typings: Record<string, string> | undefined;

/** The sandbox's globals, `vitest/index.d.ts` and `expect-type/*.d.ts`, by path. */
export function sandboxTypings(): Record<string, string> {
  typings ??= JSON.parse(readFileSync(assetPath(TYPINGS_FILE), 'utf8')) as Record<string, string>;
  return typings;
}
