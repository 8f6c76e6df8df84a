import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Limits } from '../../kata/kata.js';
import type { Emitted } from '../compiler/programs.js';
import { OUT_OF_SCOPE_NOTE } from '../libraries.js';
import { limitMessage, STOPPED_EARLY } from '../limits.js';
import { moduleOf } from '../modules.js';
import type { PreparedTest } from '../prepared.js';
import type { Failure, Frame, Outcome } from '../sandbox/protocol.js';
import type { ModuleRun } from '../sandbox/session.js';
import type { TestResult } from '../verdict.js';
import { LINE_BREAK } from './expected-errors.js';
import type { TypeFailure, TypeFailures } from './type-failures.js';

type Details = Omit<TestResult, 'name' | 'hidden' | 'status'>;

export interface RunContext {
  limits: Limits;
  /** The learner's files, with their maps back to TypeScript. */
  emitted: Record<string, Emitted>;
}

/** Where the sandbox is not Node, the learner is told. */
const SANDBOX_NOTES: [RegExp, string][] = [
  [
    /Maximum call stack size exceeded/,
    'Look for recursion that never ends. The sandbox allows about 2,000 nested calls; Node allows about 10,000.',
  ],
  [
    /^ReferenceError: (fetch|Request|Response|WebSocket|XMLHttpRequest|document|window|localStorage|HTML\w*Element) is not defined/,
    OUT_OF_SCOPE_NOTE,
  ],
  [/^ReferenceError: Buffer is not defined/, "In the sandbox, import it from 'node:buffer'."],
  [
    /^ReferenceError: (process|require|crypto|Atomics|WebAssembly|global) is not defined/,
    'Node has this, but the sandbox does not.',
  ],
  [
    /(Intl\.\w+|\.containing|\.selectRange) is not a (function|constructor)/,
    'Node has this, but the sandbox does not.',
  ],
  [
    /Cannot assign to read only property|object is not extensible|property is not configurable/,
    'The object is frozen. In the sandbox, unlike in Node, built-ins and globals are too.',
  ],
];

/** The tests as the source declares them, for when they do not run. Without `details`, only type errors fail them. */
export function staticResults(test: PreparedTest, types: TypeFailures | undefined, details?: Details): TestResult[] {
  return test.sites.flatMap(({ isTest, name, skipped }, site) =>
    isTest ? [resultOf(test, name, skipped, typeDetails(types, site), details)] : [],
  );
}

/** `origin` names the call that declared the test. */
export function runResults(
  test: PreparedTest,
  types: TypeFailures | undefined,
  run: ModuleRun,
  context: RunContext,
): { result: TestResult; origin: string }[] {
  const declared = (site: number, name: string, skipped: boolean, details: Details) => ({
    result: resultOf(test, name, skipped, typeDetails(types, site), details),
    origin: `${test.name}:${site}`,
  });
  if (run.loading.failure) {
    const { message, ...details } = detailsOf({ ...run.loading, output: '' }, test, context);
    const failure = { ...details, message: `The tests could not start, because loading the code failed. ${message}` };
    const results = test.sites.flatMap(({ isTest, name, skipped }, site) =>
      isTest ? [declared(site, name, skipped, failure)] : [],
    );
    return results.length > 0 ? results : [declared(-1, test.name, false, failure)];
  }
  if (run.tests.length === 0) return [declared(-1, test.name, false, { message: 'This file declared no test.' })];
  return run.tests.map(({ name, site, skipped }, index) => {
    const outcome = run.outcomes[index];
    const details = outcome ? detailsOf(outcome, test, context) : { message: 'It did not run.' };
    return declared(site, name, skipped || (outcome?.skipped ?? false), details);
  });
}

function typeDetails(types: TypeFailures | undefined, site: number): TypeFailure | undefined {
  return types?.general ?? types?.bySite.get(site);
}

function resultOf(
  { hidden }: PreparedTest,
  name: string,
  skipped: boolean,
  typeFailure: TypeFailure | undefined,
  details: Details = {},
): TestResult {
  if (skipped) return { name, hidden, status: 'skipped' };
  const { output, limit } = details;
  const shown = typeFailure ? { ...typeFailure, ...(output && { output }), ...(limit && { limit }) } : details;
  return { name, hidden, status: shown.message === undefined ? 'passed' : 'failed', ...shown };
}

function detailsOf({ failure, limit, isEarly, output }: Outcome, test: PreparedTest, context: RunContext): Details {
  const printed = output ? { output } : {};
  if (!failure) return printed;
  const { message, expected, received, call } = failure;
  const tried = { ...(call && { call }), ...printed };
  // No line for a limit: the engine stops wherever it happens to be, which may be outside the loop to blame.
  if (limit) return { message: isEarly ? STOPPED_EARLY : limitMessage(limit, context.limits), limit, ...tried };
  const note = SANDBOX_NOTES.find(([pattern]) => pattern.test(message))?.[1];
  const comparison = expected !== undefined && received !== undefined ? { expected, received } : {};
  const places = { ...learnerPlace(failure, context), ...testPlace(failure, test) };
  return { message: note ? `${message}\n${note}` : message, ...comparison, ...places, ...tried };
}

export function learnerPlace(
  { frames = [] }: Failure,
  { emitted }: Pick<RunContext, 'emitted'>,
): Pick<TestResult, 'file' | 'line'> {
  for (const frame of frames) {
    const [file, own] = Object.entries(emitted).find(([name]) => moduleOf(name) === frame.module) ?? [];
    if (!file || !own || frame.line < 1) continue;
    const line = sourceLine(own.sourceMap, frame);
    return line ? { file, line } : {};
  }
  return {};
}

/** A hidden test has no frames. */
function testPlace(
  { frames = [] }: Failure,
  { name, module, source, sourceMap }: PreparedTest,
): Pick<TestResult, 'at'> {
  const frame = frames.find((each) => each.module === module && each.line > 0);
  const line = frame && sourceLine(sourceMap, frame);
  const text = line && source.split(LINE_BREAK)[line - 1]?.trim();
  return line && text ? { at: { file: name, line, text } } : {};
}

/** By line alone: the columns of marked code are not those of the map. */
function sourceLine(sourceMap: string, { line }: Frame): number | null {
  return originalPositionFor(new TraceMap(sourceMap), { line, column: 0, bias: LEAST_UPPER_BOUND }).line;
}
