import type { Declare, TestContext } from 'vitest';

export type Done = (error?: unknown) => void;

export interface Context {
  timeout(milliseconds: number): this;
  slow(milliseconds: number): this;
  retries(count: number): this;
  skip(): never;
  [shared: string]: any;
}
export type Suite = Context;

export interface Test {
  timeout(milliseconds: number): this;
  slow(milliseconds: number): this;
}

/** The parameter is a callback when it is called `done`, and otherwise Vitest's context. */
export type Func = (this: Context, done: Done & TestContext) => unknown;

export interface TestFunction extends Declare<Func, TestContext, Test> {
  failing: this;
}
export interface HookFunction {
  (hook: Func, timeout?: number): void;
  (title: string, hook: Func): void;
}
export type SuiteFunction = Declare<(this: Suite) => unknown>;

export declare const describe: SuiteFunction, context: SuiteFunction, suite: SuiteFunction, xdescribe: SuiteFunction;
export declare const it: TestFunction, specify: TestFunction, test: TestFunction, xit: TestFunction;
export declare const before: HookFunction, after: HookFunction, beforeEach: HookFunction, afterEach: HookFunction;
export declare const suiteSetup: HookFunction, suiteTeardown: HookFunction, setup: HookFunction, teardown: HookFunction;
