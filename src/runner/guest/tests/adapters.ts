import type { Failure } from '../../sandbox/protocol.js';
import { describeFailure } from '../failure.js';
import { callBehind } from './calls.js';

/** What Mocha's `this.skip()` throws in a `before`, and the failure that it stays. */
export const SKIP_SUITE: Failure = { message: 'this.skip() was called outside a test or a hook.' };

const failures = new WeakMap<object, Failure>();

/** The build puts this in place of Vitest's function of the same name, which prepares a diff for its own reporters. */
export function processError(thrown: unknown): { name: string | undefined; message: string } {
  const failure = thrown === SKIP_SUITE ? SKIP_SUITE : describeFailure(thrown);
  const call = failure.message.startsWith('Counterexample') ? undefined : callBehind(thrown);
  const name = failure.names?.[1];
  const error = { name, message: failure.message.replace(`${name}: `, '') };
  failures.set(error, call && thrown !== SKIP_SUITE ? { ...failure, call } : failure);
  return error;
}

export const failureIn = (error: object | undefined): Failure | undefined => error && failures.get(error);
