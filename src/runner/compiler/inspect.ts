import type { SourceFile } from 'typescript/ast';
import { KataError } from '../../support/errors.js';
import { DEFAULT_LIMITS } from '../limits.js';
import type { Compiler } from './compiler.js';
import { DEFAULT_SETTINGS } from './settings.js';
import { syntaxTree } from './syntax.js';

const SETUP = { settings: DEFAULT_SETTINGS, files: {} };
const NAME = 'inspected.ts';

/** Parses a text on its own, for tools that read or rewrite source. */
export async function inspectSyntax<Result extends object | string>(
  compiler: Compiler,
  source: string,
  inspect: (file: SourceFile) => Result,
): Promise<Result> {
  const result = await compiler.compile(SETUP, { [NAME]: source }, DEFAULT_LIMITS, async (compilation) =>
    inspect(await syntaxTree(compilation, NAME)),
  );
  if (result === undefined) throw new KataError('The compiler could not read the file. Check that it is TypeScript.');
  return result;
}
