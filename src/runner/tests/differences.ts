import {
  type CallExpression,
  isCallExpression,
  isNamespaceImport,
  isNumericLiteral,
  isPropertyAssignment,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast';
import { solutionOf } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { descendants } from '../compiler/syntax.js';
import { OUT_OF_SCOPE_NOTE, scopeNote } from '../libraries.js';
import { limitsOf } from '../limits.js';
import { setupOf } from '../prepared.js';
import type { Tools } from '../tools.js';
import { helpersAmong, importsOf } from './helpers.js';
import { identifiersIn, isDeclared } from './names.js';
import { chainOf, findSites } from './sites.js';

const FUNCTIONS = [SyntaxKind.ArrowFunction, SyntaxKind.FunctionExpression, SyntaxKind.FunctionDeclaration];
/** Code that takes Node longer than this runs into the sandbox's default limits too. */
const TIGHT_TIMEOUT_MS = 500;
const NO_WALL_TIME = "The sandbox's clock moves only with timers. Use a large input and `limits: { steps }` instead.";
const STUBBABLE = /^['"`](Date|Intl|performance|queueMicrotask|(set|clear)(Timeout|Interval|Immediate))['"`]$/;

/** By the callee, such as `vi.mock`: what a call of it is, unless its arguments make it harmless. */
const CALLS: [callee: RegExp, difference: (call: CallExpression, file: SourceFile) => string | false][] = [
  [
    /\.to(Match|ThrowErrorMatching)\w*Snapshot$/,
    () => 'uses a snapshot, which kata does not keep. Compare with toEqual.',
  ],
  [
    /^(vi|vitest|jest)\.((do|un|doUn)?[mM]ock|importActual|importMock|requireActual|resetModules|isolateModules)$|\bmock\.module$/,
    () => 'mocks a module, which the sandbox cannot do. Pass the code a mock as an argument.',
  ],
  [/^(vi|vitest)\.stubEnv$/, () => 'stubs an environment variable, and the sandbox has none.'],
  [
    /^(vi|vitest)\.stubGlobal$/,
    ({ arguments: [name] }) =>
      !STUBBABLE.test(name?.getText() ?? '') &&
      'stubs a global. Of those, only the clock and the timers can be replaced.',
  ],
  [
    /^(vi|vitest|jest)\.spyOn$|\bmock\.method$/,
    ({ arguments: [owner] }, file) =>
      descendants(file).some((node) => isNamespaceImport(node) && node.name.text === owner?.getText()) &&
      "spies on a module's export, which cannot be replaced. Pass the code a mock as an argument.",
  ],
  [
    /^(chai\.)?should$/,
    ({ arguments: given }) =>
      given.length === 0 && "uses Chai's should, which has to change Object.prototype. Use expect.",
  ],
  [
    /^fetch$/,
    (_, file) =>
      !identifiersIn(file).some((name) => name.text === 'fetch' && isDeclared(name)) &&
      `calls fetch. ${OUT_OF_SCOPE_NOTE}`,
  ],
];

interface Difference {
  file: string;
  line: number;
  message: string;
}

/** What in a kata's tests would not behave as under Vitest. */
export async function differencesFromVitest(kata: Kata, { compiler }: Tools): Promise<Difference[]> {
  if (!kata.run) return [];
  const { tests, given, helpers = {}, implementations } = kata.files;
  // In a test kata, the reference is the test file.
  const reference = implementations ? (solutionOf(kata) ?? {}) : {};
  const names = [
    ...tests.map(({ name }) => name),
    ...helpersAmong(given),
    ...Object.keys({ ...helpers, ...reference }),
  ];
  const found = await compiler.compile(setupOf(kata), reference, limitsOf(kata), ({ program, pathOf }) =>
    Promise.all(
      names.map(async (name) => {
        const file = await program.getSourceFile(pathOf(name));
        if (!file) return [];
        return differencesIn(file).map(([offset, message]) => ({
          file: name,
          line: file.text.slice(0, offset).split('\n').length,
          message,
        }));
      }),
    ),
  );
  return found?.flat() ?? [];
}

function differencesIn(file: SourceFile): [offset: number, difference: string][] {
  const nodes = descendants(file);
  const calls = nodes.filter(isCallExpression);
  const at = (node: Node, difference: string | false): [number, string][] =>
    difference ? [[node.getStart(), difference]] : [];
  return [
    ...calls.flatMap((call) =>
      CALLS.flatMap(([callee, difference]) => at(call, callee.test(chainOf(call).join('.')) && difference(call, file))),
    ),
    ...wallTimers(file, calls).flatMap((call) => at(call, `measures wall time. ${NO_WALL_TIME}`)),
    ...tightTimeouts(file, calls).flatMap((call) =>
      at(call, `has a short timeout on code that never waits. ${NO_WALL_TIME}`),
    ),
    ...nodes
      .filter((node) => node.kind === SyntaxKind.Identifier && node.getText() === 'asymmetricMatch')
      .flatMap((node) => at(node, 'makes its own asymmetric matcher, which is not honoured. Use expect.extend.')),
    ...importsOf(file.text).flatMap((specifier): [number, string][] =>
      scopeNote(specifier) ? [[file.text.indexOf(specifier), `imports "${specifier}". ${OUT_OF_SCOPE_NOTE}`]] : [],
    ),
  ].sort(([a], [b]) => a - b);
}

function functionAround(node: Node): Node {
  return FUNCTIONS.includes(node.kind) || !node.parent ? node : functionAround(node.parent);
}

const WAITS = /\b(await|done|then|Promise|setTimeout|advanceTimers\w*|setSystemTime|run\w*Timers\w*|tick|mock\w+)\b/;

/** The second reading of the clock in a function that lets no timer run. */
function wallTimers(file: SourceFile, calls: CallExpression[]): Node[] {
  const isReading = (call: CallExpression): boolean =>
    /^(Date\.now|performance\.now|process\.hrtime(\.bigint)?)\(|^new Date\(\)\.getTime\(/.test(call.getText()) &&
    !isCallExpression(call.expression);
  const readings = calls.filter(isReading).sort((a, b) => a.pos - b.pos);
  return readings.filter((reading, index) => {
    const earlier = readings[index - 1];
    if (!earlier || functionAround(earlier) !== functionAround(reading)) return false;
    return /-/.test(functionAround(reading).getText()) && !WAITS.test(file.text.slice(earlier.end, reading.pos));
  });
}

function tightTimeouts(file: SourceFile, calls: CallExpression[]): Node[] {
  const isTight = (node: Node | undefined): boolean =>
    node !== undefined && isNumericLiteral(node) && Number(node.text) > 0 && Number(node.text) < TIGHT_TIMEOUT_MS;
  const setsTight = (node: Node): boolean =>
    isTight(node) ||
    Boolean(
      node.forEachChild(
        (child) =>
          (isPropertyAssignment(child) && child.name.getText() === 'timeout' && isTight(child.initializer)) ||
          undefined,
      ),
    );
  const sites = findSites(file, file.text.length);
  const declarations = calls.filter(
    (call) => sites.some(({ end }) => end === call.end) && call.arguments.slice(1).some(setsTight),
  );
  const mochas = calls.filter(
    (call) =>
      chainOf(call).at(-1) === 'timeout' && /^(this\.|it\b|test\b)/.test(call.getText()) && isTight(call.arguments[0]),
  );
  const scopeOf = (call: Node): Node => (call.getText().startsWith('this.') ? functionAround(call) : call);
  return [...declarations, ...mochas].filter((call) => !WAITS.test(scopeOf(call).getText()));
}
