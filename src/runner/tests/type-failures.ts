import { isImportSpecifier, type Node, type SourceFile } from 'typescript/ast';
import { type CompileError, compileErrors } from '../compiler/diagnostics.js';
import type { Compilation } from '../compiler/programs.js';
import { syntaxTree } from '../compiler/syntax.js';
import type { PreparedTest } from '../prepared.js';
import type { TestResult } from '../verdict.js';
import { LINE_BREAK, unmetExpectation } from './expected-errors.js';
import { identifiersIn, usesOf } from './names.js';
import type { Site } from './sites.js';
import { MISSING_EXPORT_CODES, refusedCall, typeSentence } from './type-sentences.js';

export type TypeFailure = Pick<TestResult, 'at'> & { message: string };

export interface TypeFailures {
  /** By site index: why the tests declared there fail. */
  bySite: Map<number, TypeFailure>;
  /** An error outside every `test` and `describe`, which fails the whole file. */
  general: TypeFailure | undefined;
}

/** An error fails the tests of the innermost `test` or `describe` around it. */
export async function findTypeFailures(
  compilation: Compilation,
  { name, hidden, source, sites, expectedErrors: expected }: PreparedTest,
): Promise<TypeFailures> {
  const { checker } = compilation;
  const { errors } = await compileErrors(compilation, name);
  const unexpected = errors.filter((error) => !expected.some(({ line }) => line === error.line));
  const file = unexpected.length > 0 ? await syntaxTree(compilation, name) : undefined;
  const problems = [
    ...unexpected.flatMap((error) =>
      placesOf(error, file, sites).map((offset) => ({
        offset,
        line: source.slice(0, offset).split(LINE_BREAK).length,
        explain: async () =>
          file && (await typeSentence(checker, file, error)) + (hidden ? await refusedCall(checker, file, error) : ''),
      })),
    ),
    ...expected.flatMap((expectation) => {
      const message = unmetExpectation(expectation, errors);
      return message ? [{ offset: expectation.offset, line: expectation.line, explain: async () => message }] : [];
    }),
  ].sort((a, b) => b.offset - a.offset);

  // Later entries win, so each site keeps its first problem.
  const innermost = (offset: number): number =>
    sites.findLastIndex((site) => site.start <= offset && offset < site.end);
  const firstProblems = new Map(problems.map((problem) => [innermost(problem.offset), problem]));
  const placeOf = ({ offset, line }: { offset: number; line: number }): Pick<TestResult, 'at'> => {
    const text = hidden || offset >= source.length ? undefined : source.split(LINE_BREAK)[line - 1]?.trim();
    return text ? { at: { file: name, line, text } } : {};
  };
  const failures = new Map(
    await Promise.all(
      [...firstProblems].map(
        async ([site, { explain, ...place }]) => [site, { message: `${await explain()}`, ...placeOf(place) }] as const,
      ),
    ),
  );

  const bySite = new Map<number, TypeFailure>();
  sites.forEach((site, index) => {
    const around = sites.findIndex(
      (outer, at) => failures.has(at) && outer.start <= site.start && site.end <= outer.end,
    );
    const failure = failures.get(around);
    if (failure) bySite.set(index, failure);
  });
  return { bySite, general: failures.get(-1) };
}

/** A missing export is at fault where it is used, and any other error where it is. */
function placesOf({ code, offset }: CompileError, file: SourceFile | undefined, sites: Site[]): number[] {
  const name =
    MISSING_EXPORT_CODES.includes(code) && file && identifiersIn(file).find((each) => each.getStart() === offset);
  if (!name) return [offset];
  const local = isImportSpecifier(name.parent) ? name.parent.name : name;
  const isOutsideTests = ({ pos, end }: Node): boolean =>
    !sites.some((site) => site.isTest && site.start <= pos && end <= site.end);
  const uses = usesOf(file, [local.text], isOutsideTests);
  return uses.length > 0 ? uses.map((use) => use.getStart()) : [offset];
}
