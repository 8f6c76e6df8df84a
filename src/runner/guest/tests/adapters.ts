import type { Failure } from '../../sandbox/protocol.js';
import { describeFailure } from '../failure.js';
import { callBehind } from './calls.js';

const failures = new WeakMap<object, Failure>();

/** The build puts this in place of Vitest's function of the same name, which prepares a diff for its own reporters. */
export function processError(thrown: unknown): { name: string | undefined; message: string } {
  const failure = describeFailure(thrown);
  const call = failure.message.startsWith('Counterexample') ? undefined : callBehind(thrown);
  const name = failure.names?.[1];
  const error = { name, message: failure.message.replace(`${name}: `, '') };
  failures.set(error, call ? { ...failure, call } : failure);
  return error;
}

export const failureIn = (error: object | undefined): Failure | undefined => error && failures.get(error);
