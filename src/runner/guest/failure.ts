import { inspect } from 'node-inspect-extracted';
import type { Failure } from '../sandbox/protocol.js';
import { framesOf } from './errors.js';

const MAX_LENGTH = 4000;

const cut = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text);

const show = (value: unknown): string =>
  cut(inspect(value, { depth: 6, sorted: true, breakLength: 60, maxStringLength: MAX_LENGTH }));

/** Never throws: the thrown value may have getters that do. */
export function describeFailure(thrown: unknown): Failure {
  try {
    if (!(thrown instanceof Error)) return { message: `Threw ${show(thrown)}`, names: [typeof thrown] };
    const { name, message, expected, actual, showDiff } = thrown as Error & Record<string, unknown>;
    const compares = showDiff !== false && (expected !== undefined || actual !== undefined);
    const isAssertion = name === 'AssertionError' || (compares && 'expected' in thrown);
    return {
      message: cut(isAssertion ? String(message) : `${name}: ${message}`),
      names: [String(thrown.constructor.name), String(name)],
      frames: framesOf(thrown),
      ...(isAssertion && compares && { expected: show(expected), received: show(actual) }),
    };
  } catch {
    return { message: 'Something was thrown that cannot be printed.' };
  }
}
