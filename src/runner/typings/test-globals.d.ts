// What a test file has without importing it, as under Jest, Mocha, or Vitest with `globals`.
import type * as jestGlobals from '@jest/globals';
import type * as mocha from 'mocha';
import type * as vitest from 'vitest';

declare module 'vitest' {
  interface Assertion<T> extends jest.Matchers<void, T> {}
}

declare global {
  const describe: mocha.SuiteFunction, suite: mocha.SuiteFunction, context: mocha.SuiteFunction;
  const xdescribe: mocha.SuiteFunction, fdescribe: mocha.SuiteFunction;
  const test: mocha.TestFunction & Pick<vitest.TestAPI, 'extend'>, it: typeof test;
  const specify: mocha.TestFunction, xit: mocha.TestFunction, xtest: mocha.TestFunction, fit: mocha.TestFunction;
  const before: mocha.HookFunction, beforeAll: typeof jestGlobals.beforeAll, beforeEach: mocha.HookFunction;
  const after: mocha.HookFunction, afterAll: typeof jestGlobals.afterAll, afterEach: mocha.HookFunction;
  const suiteSetup: mocha.HookFunction, suiteTeardown: mocha.HookFunction;
  const setup: mocha.HookFunction, teardown: mocha.HookFunction;
  const aroundAll: typeof vitest.aroundAll, aroundEach: typeof vitest.aroundEach;
  const onTestFailed: typeof vitest.onTestFailed, onTestFinished: typeof vitest.onTestFinished;
  const expect: vitest.ExpectStatic, expectTypeOf: typeof vitest.expectTypeOf;
  const assert: typeof vitest.assert, assertType: typeof vitest.assertType;
  const vi: vitest.VitestUtils, jest: typeof jestGlobals.jest;
  const global: typeof globalThis;
  function fail(message?: unknown): never;

  namespace jest {
    interface Matchers<R, T = object> {}
    type DoneCallback = mocha.Done;
    type Mock<T = any, Args extends any[] = any[]> = jestGlobals.jest.Mock<T, Args>;
    type SpyInstance<T = any, Args extends any[] = any[]> = jestGlobals.jest.SpyInstance<T, Args>;
    type SpiedFunction<T extends (...args: any[]) => any> = vitest.MockInstance<T>;
    type Mocked<T> = vitest.Mocked<T>;
    type MockedFunction<T extends (...args: any[]) => any> = vitest.MockedFunction<T>;
  }
  namespace Mocha {
    type Context = mocha.Context;
    type Suite = mocha.Suite;
    type Done = mocha.Done;
  }
}
