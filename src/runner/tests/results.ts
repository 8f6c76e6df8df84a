import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Limits } from '../../kata/kata.js';
import type { Emitted } from '../compiler/programs.js';
import { limitMessage } from '../limits.js';
import { moduleOf } from '../modules.js';
import type { PreparedTest } from '../prepared.js';
import type { Failure, Outcome } from '../sandbox/protocol.js';
import type { ModuleRun } from '../sandbox/session.js';
import type { TestResult } from '../verdict.js';
import type { TypeFailures } from './type-failures.js';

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
    /^ReferenceError: (process|require|fetch|Buffer|URL|URLSearchParams|TextEncoder|TextDecoder|crypto|AbortController|Event|EventTarget|Atomics|WebAssembly|global) is not defined/,
    'Node has this, but the sandbox does not.',
  ],
  [
    /(Intl\.\w+|\.containing|\.selectRange|\.formatRangeToParts) is not a (function|constructor)/,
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

export function runResults(
  test: PreparedTest,
  types: TypeFailures | undefined,
  run: ModuleRun,
  context: RunContext,
): TestResult[] {
  if (run.loading.failure) {
    const { message, ...details } = detailsOf({ ...run.loading, output: '' }, context);
    const failure = { ...details, message: `The tests could not start, because loading the code failed. ${message}` };
    const results = staticResults(test, types, failure);
    return results.length > 0 ? results : [resultOf(test, test.name, false, undefined, failure)];
  }
  return run.tests.map(({ name, site, skipped }, index) => {
    const outcome = run.outcomes[index];
    return resultOf(
      test,
      name,
      skipped,
      typeDetails(types, site),
      outcome ? detailsOf(outcome, context) : { message: 'It did not run.' },
    );
  });
}

function typeDetails(types: TypeFailures | undefined, site: number): string | undefined {
  return types?.general ?? types?.bySite.get(site);
}

function resultOf(
  { hidden }: PreparedTest,
  name: string,
  skipped: boolean,
  typeFailure: string | undefined,
  details: Details = {},
): TestResult {
  if (skipped) return { name, hidden, status: 'skipped' };
  const { output, limit } = details;
  const shown = typeFailure ? { message: typeFailure, ...(output && { output }), ...(limit && { limit }) } : details;
  return { name, hidden, status: shown.message === undefined ? 'passed' : 'failed', ...shown };
}

function detailsOf({ failure, limit, output }: Outcome, context: RunContext): Details {
  const printed = output ? { output } : {};
  if (!failure) return printed;
  // No line for a limit: the engine stops wherever it happens to be, which may be outside the loop to blame.
  if (limit) return { message: limitMessage(limit, context.limits), limit, ...printed };
  const place = learnerPlace(failure, context);
  const { message, expected, received } = failure;
  const note = SANDBOX_NOTES.find(([pattern]) => pattern.test(message))?.[1];
  const comparison = expected !== undefined && received !== undefined ? { expected, received } : {};
  return { message: note ? `${message}\n${note}` : message, ...comparison, ...place, ...printed };
}

function learnerPlace({ frames = [] }: Failure, { emitted }: RunContext): Pick<TestResult, 'file' | 'line'> {
  for (const frame of frames) {
    const [file, own] = Object.entries(emitted).find(([name]) => moduleOf(name) === frame.module) ?? [];
    if (!file || !own || frame.line < 1) continue;
    // By line alone: the columns of marked code are not those of the map.
    const position = { line: frame.line, column: 0, bias: LEAST_UPPER_BOUND } as const;
    const { line } = originalPositionFor(new TraceMap(own.sourceMap), position);
    return line ? { file, line } : {};
  }
  return {};
}
