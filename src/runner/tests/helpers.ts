import type { Files } from '../../kata/kata.js';
import { TEST_SPECIFIERS } from '../libraries.js';
import { moduleOf, resolveRelative } from '../modules.js';

const IMPORT =
  /(?:^\s*(?:import|export)\s+(?!type\s)(?:[^'";]*?\bfrom\s*)?|;\s*import\s[^'";]*?\bfrom\s*|\bimport\s*\(\s*)(['"])([^'"\n]+)\1/gm;
const DECLARES_TESTS = /^\s*(describe|it|test)(\.\w+)*\(\s*['"`]|^\s*expect\(.*\)\.(to|not|resolves|rejects)/m;

/** What a source imports for its values. It may also find what only looks like an import, in a string. */
export const importsOf = (source: string): string[] => Array.from(source.matchAll(IMPORT), (match) => match[2] ?? '');

/** Whether the source calls one of `names` that it does not import or declare at the top. */
export function callsGlobal(source: string, names: string[]): boolean {
  const declarations = source.match(
    /^\s*import\s[^;'"]*from|^(export )?(async )?(function|const|let|var|class) [^=(]*/gm,
  );
  const own = new Set(declarations?.join(' ').match(/\w+/g));
  return names.some((name) => !own.has(name) && new RegExp(`(?<![.\\w'"\`])${name}(\\.\\w|[(<])`).test(source));
}

/** The given files that are a part of the tests: those that use a test library, or import a file that does. */
export function helpersAmong(given: Files): Set<string> {
  const helpers = new Set(
    Object.entries(given)
      .filter(
        ([, source]) =>
          importsOf(source).some((specifier) => TEST_SPECIFIERS.includes(specifier)) ||
          (DECLARES_TESTS.test(source) && callsGlobal(source, ['describe', 'it', 'test', 'expect'])),
      )
      .map(([name]) => name),
  );
  for (const helper of helpers) {
    const isHelper = (module: string): boolean => module === moduleOf(helper);
    for (const [name, source] of Object.entries(given))
      if (importsOf(source).some((specifier) => resolveRelative(name, specifier, isHelper))) helpers.add(name);
  }
  return helpers;
}
