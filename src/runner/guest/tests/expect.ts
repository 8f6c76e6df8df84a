import {
  ASYMMETRIC_MATCHERS_OBJECT,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  customMatchers,
  type ExpectStatic,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatcherState,
  setState,
} from '@vitest/expect';
import { getCurrentTest, type Test, type TestContext } from '@vitest/runner';
import * as chai from 'chai';
import { noteAssertion } from './calls.js';
import { waitFor } from './waiting.js';

// Vitest puts its `expect` together from these packages in code that needs Node, so that part is done again here.

const SNAPSHOT_MATCHERS = ['Snapshot', 'InlineSnapshot', 'FileSnapshot'].flatMap((kind) => [
  `toMatch${kind}`,
  `toThrowErrorMatching${kind}`,
]);

for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) chai.use(plugin);
for (const name of SNAPSHOT_MATCHERS) {
  chai.Assertion.addMethod(name, () => {
    throw new Error(`${name} is not available in kata's sandbox. Compare with toEqual instead.`);
  });
}

/** A misspelt `.to.be.ture` must throw. Chai's proxy around each assertion slows every lookup; behind them all, only a miss. */
function guardSpelling({ prototype }: { prototype: object }): void {
  const names = Object.getOwnPropertyNames(prototype).map((name) => [name, undefined]);
  Object.setPrototypeOf(prototype, chai.util.proxify(Object.fromEntries(names), ''));
}
guardSpelling(chai.Assertion);

const uncounted = (): Partial<MatcherState> => ({
  assertionCalls: 0,
  isExpectingAssertions: false,
  expectedAssertionsNumber: null,
});

/** `expect.poll(read).not.toBe(1)` repeats the whole chain until it holds. */
function polled(assertion: () => Promise<object>, options: object | undefined, path: PropertyKey[] = []): unknown {
  return new Proxy(() => {}, {
    get: (_, key) => polled(assertion, options, [...path, key]),
    apply(_target, _self, args) {
      let isAwaited = false;
      getCurrentTest()?.context.onTestFinished(() => {
        if (!isAwaited) throw new Error('expect.poll() was not awaited.');
      });
      const attempt = async (): Promise<unknown> => {
        const owner = path.slice(0, -1).reduce<object>((link, key) => Reflect.get(link, key), await assertion());
        return Reflect.get(owner, path.at(-1) ?? '').apply(owner, args);
      };
      return {
        // biome-ignore lint/suspicious/noThenProperty: polling starts when it is awaited
        then(...handlers: []) {
          isAwaited = true;
          return waitFor(attempt, options).then(...handlers);
        },
      };
    },
  });
}

function createExpect(owner?: Test): ExpectStatic {
  function assertionOf(value: unknown, message?: string): Chai.Assertion {
    getState(expect).assertionCalls++;
    noteAssertion(value);
    const assertion = chai.expect(value, message);
    const test = owner ?? getCurrentTest();
    if (test) chai.util.flag(assertion, 'vitest-test', test);
    return assertion;
  }
  const expect = Object.assign(assertionOf, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
    assert: chai.assert,
    getState: () => getState(expect),
    setState: (state: Partial<MatcherState>) => setState(state, expect),
    extend: (matchers: object) => Reflect.get(chai.expect, 'extend').call(chai.expect, expect, matchers),
    addEqualityTesters: addCustomEqualityTesters,
    soft(value: unknown, message?: string) {
      const assertion = assertionOf(value, message);
      chai.util.flag(assertion, 'soft', true);
      return assertion;
    },
    poll(read: () => unknown, options?: { message?: string }) {
      getState(expect).assertionCalls++;
      return polled(async () => chai.expect(await read(), options?.message), options);
    },
    unreachable: (message?: string) => chai.assert.fail(`expected${message ? ` "${message}" ` : ' '}not to be reached`),
    assertions: (count: number) => setState({ expectedAssertionsNumber: count }, expect),
    hasAssertions: () => setState({ isExpectingAssertions: true }, expect),
  }) as ExpectStatic;
  setState(uncounted(), expect);
  return expect;
}

export const expect = createExpect();
Reflect.set(globalThis, GLOBAL_EXPECT, expect);
expect.extend(customMatchers);

const ownExpects = new WeakMap<Test, ExpectStatic>();

/** A test's own `expect` counts its own assertions, also among concurrent tests. */
export function giveOwnExpect(context: TestContext): TestContext {
  const test = context.task as Test;
  return Object.defineProperty(context, 'expect', {
    get: () => ownExpects.get(test) ?? ownExpects.set(test, createExpect(test)).get(test),
  });
}

export function resetAssertionCount(test: Test): void {
  Object.assign(getState(expect), uncounted(), { currentTestName: test.fullTestName });
}

export function checkAssertionCount(test: Test): void {
  const { assertionCalls, expectedAssertionsNumber, isExpectingAssertions } = getState(ownExpects.get(test) ?? expect);
  if (typeof expectedAssertionsNumber === 'number' && assertionCalls !== expectedAssertionsNumber)
    throw new chai.AssertionError(`expected ${expectedAssertionsNumber} assertions, but got ${assertionCalls}`);
  if (isExpectingAssertions && assertionCalls === 0)
    throw new chai.AssertionError('expected an assertion, but got none');
}
