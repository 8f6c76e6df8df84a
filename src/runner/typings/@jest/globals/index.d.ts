import type { Func, SuiteFunction, TestFunction } from 'mocha';
import type * as vitest from 'vitest';

export { expect } from 'vitest';

type Procedure = (...args: any[]) => any;
type Hook = (hook: Func, timeout?: number) => void;
/** Jest's own typings take the function, and those of @types/jest its result and its parameters. */
type Signature<T, Args extends any[]> = 0 extends 1 & T
  ? (...args: Args) => any
  : [T] extends [Procedure]
    ? T
    : (...args: Args) => T;

export declare const describe: SuiteFunction, xdescribe: SuiteFunction, fdescribe: SuiteFunction;
export declare const test: TestFunction, it: TestFunction, xtest: TestFunction, xit: TestFunction, fit: TestFunction;
export declare const beforeAll: Hook, afterAll: Hook, beforeEach: Hook, afterEach: Hook;

export declare const jest: vitest.VitestUtils & {
  fn<Result, Args extends any[]>(implementation?: (...args: Args) => Result): vitest.Mock<(...args: Args) => Result>;
  now(): number;
  setTimeout(milliseconds: number): void;
};

declare module '@vitest/spy' {
  interface MockInstance<T> {
    mockImplementation(): this;
  }
}

export declare namespace jest {
  type Mock<T = any, Args extends any[] = any[]> = vitest.Mock<Signature<T, Args>>;
  type SpyInstance<T = any, Args extends any[] = any[]> = vitest.MockInstance<Signature<T, Args>>;
  type Spied<T extends Procedure> = vitest.MockInstance<T>;
  type SpiedFunction<T extends Procedure> = vitest.MockInstance<T>;
  type Mocked<T> = vitest.Mocked<T>;
  type MockedFunction<T extends Procedure> = vitest.MockedFunction<T>;
}
