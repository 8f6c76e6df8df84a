import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  customMatchers,
  type ExpectStatic,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import * as chai from 'chai';

/** Where @vitest/expect leaves a test's unawaited assertions and soft failures. */
interface RunningTest {
  type: 'test';
  promises?: Promise<unknown>[];
  result?: { errors?: object[] };
}

let running: RunningTest = { type: 'test' };
let assertionCount = 0;
let countProblem: (() => string | false) | undefined;

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) chai.use(plugin);

function assertionOf(value: unknown, message?: string): Chai.Assertion {
  assertionCount++;
  const assertion = chai.expect(value, message);
  chai.util.flag(assertion, 'vitest-test', running);
  return assertion;
}

export const expect = Object.assign(assertionOf, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
  getState: () => getState(expect),
  extend: (matchers: object) => Reflect.get(chai.expect, 'extend').call(chai.expect, expect, matchers),
  soft(value: unknown, message?: string) {
    const assertion = assertionOf(value, message);
    chai.util.flag(assertion, 'soft', true);
    return assertion;
  },
  unreachable: (message = 'this code') => chai.assert.fail(`expected "${message}" not to be reached`),
  assertions(count: number) {
    countProblem = () => assertionCount !== count && `expected ${count} assertions, but got ${assertionCount}`;
  },
  hasAssertions() {
    countProblem = () => assertionCount === 0 && 'expected an assertion, but got none';
  },
}) as ExpectStatic;

Reflect.set(globalThis, GLOBAL_EXPECT, expect);
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);

export function startAssertions(): void {
  running = { type: 'test' };
  assertionCount = 0;
  countProblem = undefined;
}

/** Throws what a test's body left pending: unawaited and soft assertions, and a promised count. */
export async function finishAssertions(): Promise<void> {
  if (running.promises) await Promise.all(running.promises);
  const [softFailure] = running.result?.errors ?? [];
  if (softFailure) throw new chai.AssertionError(String(Reflect.get(softFailure, 'message')));
  const problem = countProblem?.();
  if (problem) throw new chai.AssertionError(problem);
}
