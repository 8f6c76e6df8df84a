import { isBinaryExpression, isPropertyAccessExpression, type SourceFile, SyntaxKind } from 'typescript/ast';
import type { Compilation, Emitted } from '../compiler/programs.js';
import { descendants } from '../compiler/syntax.js';
import { SITE_MARKER, TEST_GLOBALS, WRITABLE_MARKER } from '../sandbox/protocol.js';
import { identifiersIn, isDeclared, isTopLevel, isUse } from './names.js';
import type { Site } from './sites.js';

// Test globals are imports that are added to a test's module. Real globals would be in the learner's reach.
export const GLOBAL_NAMES = [
  ...['describe', 'suite', 'context', 'test', 'it', 'specify', 'xdescribe', 'xit', 'xtest', 'fdescribe', 'fit'],
  ...['before', 'after', 'beforeAll', 'afterAll', 'beforeEach', 'afterEach', 'aroundAll', 'aroundEach'],
  ...['expect', 'expectTypeOf', 'assert', 'assertType', 'onTestFailed', 'onTestFinished', 'vi', 'jest'],
  ...['suiteSetup', 'suiteTeardown', 'setup', 'teardown', 'fail', 'global'],
];

const BUILT_IN = /^\(?(Math|Date|performance|global(This)?|(Array|Map|Set|Date)\.prototype)( as \w+\))?$/;

type Insertion = readonly [at: number, text: string];

/**
 * The JavaScript of a test file or a helper, on the same lines of the source map. Each declaration tells the sandbox
 * its site, which ties type errors to the tests that run.
 */
export async function testModule(
  compilation: Compilation,
  source: string,
  file: SourceFile | undefined,
  sites: Site[],
): Promise<Emitted> {
  const insertions: Insertion[] = [
    ...sites.flatMap((site, index): Insertion[] => [
      [site.start, `${SITE_MARKER}(${index}, `],
      [site.calleeEnd, ')'],
    ]),
    ...(file ? replacedBuiltIns(file).filter(([at]) => at <= source.length) : []),
  ].sort(([a], [b]) => b - a);
  const marked = insertions.reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), source);
  const { code, sourceMap } = await compilation.transpileWithMap(marked);
  const imports = [SITE_MARKER, WRITABLE_MARKER, ...(file ? globalsIn(file) : [])];
  return { code: `${code}\n;import { ${imports.join(', ')} } from '${TEST_GLOBALS}';`, sourceMap };
}

function globalsIn(file: SourceFile): string[] {
  const names = identifiersIn(file).filter(({ text }) => GLOBAL_NAMES.includes(text));
  const own = names.filter((name) => isDeclared(name) && isTopLevel(name)).map(({ text }) => text);
  return [...new Set(names.filter(isUse).map(({ text }) => text))].filter((name) => !own.includes(name));
}

/** Lets a test write `Math.random = ...`, although built-ins are frozen. */
function replacedBuiltIns(file: SourceFile): Insertion[] {
  return descendants(file)
    .filter(isBinaryExpression)
    .flatMap(({ left, operatorToken }): Insertion[] => {
      if (operatorToken.kind !== SyntaxKind.EqualsToken || !isPropertyAccessExpression(left)) return [];
      const owner = left.expression;
      if (!BUILT_IN.test(owner.getText())) return [];
      return [
        [owner.getStart(), `${WRITABLE_MARKER}(`],
        [owner.end, ')'],
      ];
    });
}
