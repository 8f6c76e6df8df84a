import { inspect } from 'node-inspect-extracted';
import { type Failure, NEVER_FINISHED } from '../sandbox/protocol.js';
import { framesOf } from './errors.js';

type Comparison = Pick<Failure, 'expected' | 'received'>;

const MAX_LENGTH = 4000;
const CONTEXT_LENGTH = 200;
const NOT_ASCII = /[\u0080-\uffff]/;
/** The "not to" of a negated matcher, which is outside the quoted values. */
const DENIAL = /^(?:'(?:\\.|[^'\\])*'|[^'])*?\b(?:not to|to not) (.*)/;
const IN_FULL = { depth: 100, maxArrayLength: 20_000, maxStringLength: null };

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const cut = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text);

/** Without the stacks of errors, which differ even between equal ones. */
export const show = (value: unknown, options?: object): string =>
  inspect(value, { depth: 6, sorted: true, breakLength: 60, maxStringLength: MAX_LENGTH, ...options }).replace(
    /\n +at \S+:\d+:\d+/g,
    '',
  );

/** Never throws: the thrown value may have getters that do. */
export function describeFailure(thrown: unknown): Failure {
  try {
    if (!(thrown instanceof Error)) return { message: `Threw ${cut(show(thrown))}`, names: [typeof thrown] };
    const { name, expected, actual, showDiff, generatedMessage } = thrown as Error & Record<string, unknown>;
    // Vitest goes on to suggest changing the test.
    const message = String(thrown.message).replace(/\n\nIf it should pass with deep equality[\s\S]*/, '');
    if (/^(Test|Hook) timed out in \d+ms/.test(message)) return { message: NEVER_FINISHED };
    const counterexample = /^Property failed after [\s\S]*?^(Counterexample: .*)$/m.exec(message)?.[1];
    if (counterexample) {
      const cause = describeFailure(thrown.cause);
      return { ...cause, message: `${cut(counterexample)}\n${cause.message.replace(/^Error: /, '')}` };
    }

    // Of a call that did not throw, Vitest gives `null` and `undefined`.
    const hasValues = (expected !== undefined || actual !== undefined) && !message.endsWith('to throw an error');
    const compares = showDiff !== false && hasValues;
    const isAssertion = name === 'AssertionError' || (compares && 'expected' in thrown);
    const comparison = isAssertion && compares ? compare(expected, actual, message) : {};
    // Node's own messages go on to repeat both values.
    const said = generatedMessage && comparison.expected ? message.replace(/:\n[\s\S]*/, '.') : message;
    return {
      message: cut(isAssertion ? said : `${name}: ${message}`),
      names: [String(thrown.constructor.name), String(name)],
      frames: framesOf(thrown),
      ...comparison,
    };
  } catch {
    return { message: 'Something was thrown that cannot be printed.' };
  }
}

/** Texts that differ only in odd spaces, invisible characters or how an accent is stored get those as escapes. */
function toldApart(a: string, b: string): [string, string] {
  if (a === b || !NOT_ASCII.test(a + b)) return [a, b];
  const looks = (text: string): string => text.normalize('NFKC').replace(/\p{Cf}/gu, '');
  const escaped = (text: string): string =>
    text.replace(RegExp(NOT_ASCII, 'g'), (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return looks(a) === looks(b) ? [escaped(a), escaped(b)] : [a, b];
}

/** Both values, in a way that shows how they differ. */
function compare(expected: unknown, actual: unknown, message: string): Comparison {
  const [wanted, got] = toldApart(cut(show(expected)), cut(show(actual)));
  if (message.endsWith('instead of rejecting'))
    return { expected: 'a rejected promise', received: `a promise of ${got}` };
  const denied = DENIAL.exec(cut(message))?.[1];
  if (wanted !== got && denied) return { expected: `not to ${denied}`, received: got };
  const wantsIdentity = /Object\.is equality|reference-equal/.test(message) && [expected, actual].every(isObject);
  if (wanted !== got && wantsIdentity)
    return {
      expected: `the very object that the test has, which is now ${wanted}`,
      received: `another object, ${got}`,
    };
  if (wanted !== got) return { expected: wanted, received: got };
  if (/\bnot\b|unequal/.test(message)) return { expected: `anything but ${wanted}`, received: got };
  if (Object.is(expected, actual)) {
    return typeof actual === 'function'
      ? { expected: `an object made by new ${actual.name}(...)`, received: `the class ${actual.name} itself` }
      : {};
  }
  for (const options of [IN_FULL, { ...IN_FULL, showHidden: true }]) {
    const [left, right] = [show(expected, options), show(actual, options)];
    if (left === right) continue;
    let at = 0;
    while (left[at] === right[at]) at++;
    const start = Math.max(at - CONTEXT_LENGTH, 0);
    const around = (text: string): string =>
      `${start > 0 ? '...' : ''}${text.slice(start, at + CONTEXT_LENGTH)}${text.length > at + CONTEXT_LENGTH ? '...' : ''}`;
    return { expected: around(left), received: around(right) };
  }
  return { expected: wanted, received: `${got} (it looks the same, but it or a part of it is another object)` };
}
