import * as runner from '@vitest/runner';
import * as chai from 'chai';
import { expectTypeOf } from 'expect-type';
import { SITE_MARKER, TEST_GLOBALS, WRITABLE_MARKER } from '../../sandbox/protocol.js';
import { writableView } from '../descriptors.js';
import { realGlobal } from '../stand-ins.js';
import { atSite } from './bodies.js';
import { expect } from './expect.js';
import { nodeTest } from './node-test.js';
import { spyOn, vi } from './vi.js';

// Jest, Mocha and Node's tests are other names for the one runner.

const { test, describe, beforeAll, afterAll, beforeEach, afterEach } = runner;
const { aroundAll, aroundEach, onTestFailed, onTestFinished } = runner;

const vitest = {
  ...{ test, it: test, describe, suite: describe, beforeAll, afterAll, beforeEach, afterEach },
  ...{ aroundAll, aroundEach, onTestFailed, onTestFinished },
  ...{ expect, expectTypeOf, assert: chai.assert, chai, vi, vitest: vi },
  assertType: () => {},
};

Object.defineProperty(test, 'failing', { get: () => test.fails });

/** In Jest, `mockImplementation()` silences a spy. */
function jestSpyOn(...args: Parameters<typeof spyOn>): object {
  const spy = spyOn(...args);
  const { mockImplementation } = spy;
  return Object.assign(spy, { mockImplementation: (implementation = () => {}) => mockImplementation(implementation) });
}

const jest = {
  ...{ test, it: test, describe, beforeAll, afterAll, beforeEach, afterEach, expect },
  ...{ xit: test.skip, xtest: test.skip, xdescribe: describe.skip, fit: test.only, fdescribe: describe.only },
  jest: {
    ...vi,
    spyOn: jestSpyOn,
    now: () => Date.now(),
    setTimeout: (timeout: number) => vi.setConfig?.({ testTimeout: timeout, hookTimeout: timeout } as never),
  },
};

/** Mocha's hooks may have a title. */
function titled(hook: (body: never, timeout?: number) => void): (...args: unknown[]) => void {
  return (...args) => hook(...((typeof args[0] === 'string' ? args.slice(1) : args) as [never]));
}

const mocha = {
  ...{ describe, context: describe, suite: describe, it: test, specify: test, test },
  ...{ xit: test.skip, xdescribe: describe.skip },
  before: titled(beforeAll),
  after: titled(afterAll),
  beforeEach: titled(beforeEach),
  afterEach: titled(afterEach),
  suiteSetup: titled(beforeAll),
  suiteTeardown: titled(afterAll),
  setup: titled(beforeEach),
  teardown: titled(afterEach),
};

export const TEST_LIBRARIES: Record<string, object> = {
  vitest,
  '@jest/globals': jest,
  mocha,
  chai: { ...chai, default: chai },
  'node:test': { ...nodeTest, default: nodeTest },
  [TEST_GLOBALS]: {
    ...vitest,
    ...jest,
    ...mocha,
    fail: chai.assert.fail,
    global: realGlobal,
    [SITE_MARKER]: atSite,
    [WRITABLE_MARKER]: writableView,
  },
};
