// The part of Vitest that kata's sandbox provides. Vitest's own typings would slow every check.
import type * as spy from '@vitest/spy';

export type { Mock, Mocked, MockedClass, MockedFunction, MockedObject, MockInstance } from '@vitest/spy';
export { expectTypeOf } from 'expect-type';

type Procedure = (...args: any[]) => any;
type Name = string | Procedure | (abstract new (...args: any[]) => unknown);

export interface TestContext {
  task: { name: string; id: string; meta: Record<string, any>; result?: { state: string; errors?: Error[] } };
  expect: ExpectStatic;
  signal: AbortSignal;
  skip(note?: string): never;
  skip(condition: boolean, note?: string): void;
  annotate(message: string, type?: string): Promise<unknown>;
  onTestFailed: typeof onTestFailed;
  onTestFinished: typeof onTestFinished;
}

export interface TestOptions extends Partial<Record<Modifier, boolean>> {
  timeout?: number;
  retry?: number | { count?: number; delay?: number; condition?: RegExp | ((error: Error) => boolean) };
  repeats?: number;
}

type Modifier = 'skip' | 'todo' | 'only' | 'fails' | 'concurrent' | 'sequential' | 'shuffle';

interface Titled<Body, Result = void> {
  (name: Name, body?: Body, timeout?: number): Result;
  (name: Name, options: TestOptions, body?: Body): Result;
}

interface Each {
  <Row extends any[] | [any]>(rows: readonly Row[]): Titled<(...row: Row) => unknown>;
  <Row extends readonly any[]>(rows: readonly Row[]): Titled<(...row: [...Row]) => unknown>;
  <Row>(rows: readonly Row[]): Titled<(...row: Row[]) => unknown>;
  (table: TemplateStringsArray, ...cells: any[]): Titled<(row: any) => unknown>;
}

export interface Declare<Body, Context = TestContext, Result = void> extends Titled<Body, Result> {
  each: Each;
  for<Row>(rows: readonly Row[]): Titled<(row: Row, context: Context) => unknown>;
  for(table: TemplateStringsArray, ...cells: any[]): Titled<(row: any, context: Context) => unknown>;
  skip: this;
  todo: this;
  only: this;
  fails: this;
  concurrent: this;
  sequential: this;
  shuffle: this;
  skipIf(condition: unknown): this;
  runIf(condition: unknown): this;
}

type FixtureOptions = { auto?: boolean; scope?: 'test' | 'file' | 'worker'; injected?: boolean };
type Fixture<Value, Context> =
  | ((context: Context, use: (value: Value) => Promise<void>) => Promise<void>)
  | (Value extends Procedure ? never : Value);
type Fixtures<Added, Context> = {
  [K in keyof Added]: Fixture<Added[K], Added & Context> | [Fixture<Added[K], Added & Context>, FixtureOptions];
};
type Builder<Value, Context> = (context: Context, tools: { onCleanup(cleanUp: () => unknown): void }) => Value;
type Hook<Context> = (hook: (context: Context) => unknown, timeout?: number) => void;

export interface TestAPI<Extra = object>
  extends Declare<(context: TestContext & Extra) => unknown, TestContext & Extra> {
  extend<K extends string, V>(name: K, build: Builder<V, TestContext & Extra>): TestAPI<Extra & Record<K, Awaited<V>>>;
  extend<K extends string, V>(
    name: K,
    options: FixtureOptions,
    build: Builder<V, TestContext & Extra>,
  ): TestAPI<Extra & Record<K, Awaited<V>>>;
  extend<K extends string, V>(name: K, value: V): TestAPI<Extra & Record<K, V>>;
  extend<Added extends object = Record<string, any>>(
    fixtures: Fixtures<NoInfer<Added>, TestContext & Extra>,
  ): TestAPI<Extra & Added>;
  override(fixtures: object | string, ...value: unknown[]): this;
  describe: typeof describe;
  beforeAll: Hook<Extra>;
  afterAll: Hook<Extra>;
  beforeEach: Hook<TestContext & Extra>;
  afterEach: Hook<TestContext & Extra>;
}

export declare const test: TestAPI;
export declare const it: TestAPI;
export declare const describe: Declare<() => unknown>;
export declare const suite: Declare<() => unknown>;
export declare function beforeAll(hook: () => unknown, timeout?: number): void;
export declare function afterAll(hook: () => unknown, timeout?: number): void;
export declare function beforeEach<Extra = object>(
  hook: (context: TestContext & Extra) => unknown,
  timeout?: number,
): void;
export declare function afterEach<Extra = object>(
  hook: (context: TestContext & Extra) => unknown,
  timeout?: number,
): void;
export declare function aroundAll(hook: (runSuite: () => Promise<void>) => unknown, timeout?: number): void;
export declare function aroundEach(
  hook: (runTest: () => Promise<void>, context: TestContext) => unknown,
  timeout?: number,
): void;
export declare function onTestFailed(hook: (context: TestContext) => unknown, timeout?: number): void;
export declare function onTestFinished(hook: (context: TestContext) => unknown, timeout?: number): void;
export declare function assertType<T>(value: T): void;

/** Chai's. Only those that narrow a type are spelled out. */
interface Assert extends Record<string, Procedure> {
  (value: unknown, message?: string): asserts value;
  ok(value: unknown, message?: string): asserts value;
  isOk(value: unknown, message?: string): asserts value;
  isTrue(value: unknown, message?: string): asserts value is true;
  exists<T>(value: T, message?: string): asserts value is NonNullable<T>;
  isDefined<T>(value: T, message?: string): asserts value is Exclude<T, undefined>;
  isNotNull<T>(value: T, message?: string): asserts value is Exclude<T, null>;
  instanceOf<T>(value: unknown, type: abstract new (...args: any[]) => T, message?: string): asserts value is T;
  fail(...details: unknown[]): never;
}

export declare const assert: Assert;
export declare const chai: any;

/** Augment this to type the matchers added with `expect.extend`. */
// biome-ignore lint/suspicious/noEmptyInterface: open for augmentation
export interface Matchers<T = any> {}

// biome-ignore format: a list
type ChaiWord = 'to' | 'be' | 'is' | 'has' | 'have' | 'deep' | 'eq' | 'eql' | 'equal' | 'equals' | 'true' | 'false' | 'null' | 'undefined' | 'ok' | 'empty' | 'exist' | 'a' | 'an' | 'include' | 'includes' | 'contain' | 'contains' | 'length' | 'lengthOf' | 'property' | 'members' | 'keys' | 'match' | 'above' | 'below' | 'greaterThan' | 'lessThan' | 'closeTo' | 'instanceOf' | 'throw' | 'throws';

export interface Assertion<T = any> extends Matchers<T>, Record<ChaiWord, any> {
  not: Assertion<T>;
  resolves: Promised<Assertion<T>>;
  rejects: Promised<Assertion<T>>;
  toBe<E>(expected: E): void;
  toEqual<E>(expected: E): void;
  toStrictEqual<E>(expected: E): void;
  toMatch(expected: string | RegExp): void;
  toMatchObject(expected: object): void;
  toContain<E>(item: E): void;
  toContainEqual<E>(item: E): void;
  toBeOneOf(choices: readonly unknown[] | Set<unknown>): void;
  toSatisfy(predicate: (value: any) => boolean, message?: string): void;
  toBeTruthy(): void;
  toBeFalsy(): void;
  toBeNaN(): void;
  toBeNull(): void;
  toBeNullable(): void;
  toBeDefined(): void;
  toBeUndefined(): void;
  toBeTypeOf(type: 'bigint' | 'boolean' | 'function' | 'number' | 'object' | 'string' | 'symbol' | 'undefined'): void;
  toBeInstanceOf(type: unknown): void;
  toBeGreaterThan(bound: number | bigint): void;
  toBeGreaterThanOrEqual(bound: number | bigint): void;
  toBeLessThan(bound: number | bigint): void;
  toBeLessThanOrEqual(bound: number | bigint): void;
  toBeCloseTo(expected: number, digits?: number): void;
  toHaveLength(length: number): void;
  toHaveProperty(path: string | (string | number)[], value?: unknown): void;
  toThrow(expected?: unknown): void;
  toThrowError(expected?: unknown): void;
  toBeCalled(): void;
  toBeCalledTimes(times: number): void;
  toBeCalledWith(...args: unknown[]): void;
  toHaveBeenCalled(): void;
  toHaveBeenCalledOnce(): void;
  toHaveBeenCalledTimes(times: number): void;
  toHaveBeenCalledWith(...args: unknown[]): void;
  toHaveBeenCalledExactlyOnceWith(...args: unknown[]): void;
  toHaveBeenLastCalledWith(...args: unknown[]): void;
  toHaveBeenNthCalledWith(call: number, ...args: unknown[]): void;
  toHaveReturned(): void;
  toHaveReturnedTimes(times: number): void;
  toHaveReturnedWith(value: unknown): void;
  toHaveLastReturnedWith(value: unknown): void;
  toHaveNthReturnedWith(call: number, value: unknown): void;
  toHaveBeenCalledBefore(other: unknown, failIfNotCalled?: boolean): void;
  toHaveBeenCalledAfter(other: unknown, failIfNotCalled?: boolean): void;
  toHaveResolved(): void;
  toHaveResolvedTimes(times: number): void;
  toHaveResolvedWith(value: unknown): void;
  toHaveLastResolvedWith(value: unknown): void;
  toHaveNthResolvedWith(call: number, value: unknown): void;
  lastCalledWith(...args: unknown[]): void;
  nthCalledWith(call: number, ...args: unknown[]): void;
  lastReturnedWith(value: unknown): void;
  nthReturnedWith(call: number, value: unknown): void;
  toReturn(): void;
  toReturnTimes(times: number): void;
  toReturnWith(value: unknown): void;
}

type Promised<A> = {
  [K in keyof A]: K extends ChaiWord
    ? any
    : A[K] extends (...args: infer Args) => unknown
      ? (...args: Args) => Promise<void>
      : Promised<A[K]>;
};

export interface AsymmetricMatchersContaining {
  arrayContaining(items: readonly unknown[]): any;
  objectContaining(properties: object): any;
  stringContaining(part: string): any;
  stringMatching(pattern: string | RegExp): any;
  closeTo(expected: number, digits?: number): any;
  toBeOneOf(choices: readonly unknown[] | Set<unknown>): any;
  toSatisfy(predicate: (value: any) => boolean, message?: string): any;
}

export interface MatcherState {
  isNot: boolean;
  equals(a: unknown, b: unknown): boolean;
  utils: Record<string, Procedure>;
}

type MatcherResult = { pass: boolean; message: () => string; actual?: unknown; expected?: unknown };

export interface ExpectStatic extends AsymmetricMatchersContaining, Matchers {
  <T>(actual: T, message?: string): Assertion<T>;
  soft<T>(actual: T, message?: string): Assertion<T>;
  poll<T>(read: () => T, options?: Patience & { message?: string }): Promised<Assertion<Awaited<T>>>;
  not: AsymmetricMatchersContaining;
  assert: typeof assert;
  getState(): { assertionCalls: number; currentTestName?: string };
  addEqualityTesters(testers: ((this: MatcherState, a: any, b: any) => boolean | undefined)[]): void;
  any(type: unknown): any;
  anything(): any;
  assertions(count: number): void;
  hasAssertions(): void;
  unreachable(message?: string): never;
  fail(message?: string): never;
  extend(
    matchers: Record<
      string,
      (this: MatcherState, received: any, ...args: any[]) => MatcherResult | Promise<MatcherResult>
    >,
  ): void;
}

export declare const expect: ExpectStatic;

type Patience = { timeout?: number; interval?: number };

export interface VitestUtils {
  fn: typeof spy.fn;
  spyOn: typeof spy.spyOn;
  isMockFunction: typeof spy.isMockFunction;
  mocked<T>(value: T, deep?: false | { partial?: false; deep?: false }): spy.MaybeMocked<T>;
  mocked<T>(value: T, deep: true | { partial?: false; deep: true }): spy.MaybeMockedDeep<T>;
  mocked<T>(value: T, options: { partial: true; deep?: boolean }): spy.MaybePartiallyMockedDeep<T>;
  mockObject<T>(value: T, options?: { spy?: boolean }): spy.MaybeMockedDeep<T>;
  clearAllMocks(): this;
  resetAllMocks(): this;
  restoreAllMocks(): this;
  useFakeTimers(options?: { now?: number | Date; toFake?: string[]; [option: string]: unknown }): this;
  useRealTimers(): this;
  isFakeTimers(): boolean;
  runAllTicks(): this;
  runAllTimers(): this;
  runAllTimersAsync(): Promise<this>;
  runOnlyPendingTimers(): this;
  runOnlyPendingTimersAsync(): Promise<this>;
  advanceTimersByTime(milliseconds: number): this;
  advanceTimersByTimeAsync(milliseconds: number): Promise<this>;
  advanceTimersToNextTimer(count?: number): this;
  advanceTimersToNextTimerAsync(count?: number): Promise<this>;
  advanceTimersToNextFrame(): this;
  setTimerTickMode(mode: 'manual' | 'nextTimerAsync' | 'interval', interval?: number): this;
  getTimerCount(): number;
  clearAllTimers(): this;
  setSystemTime(time: number | string | Date): this;
  getMockedSystemTime(): Date | null;
  getRealSystemTime(): number;
  waitFor<T>(action: () => T, patience?: number | Patience): Promise<Awaited<T>>;
  waitUntil<T>(condition: () => T, patience?: number | Patience): Promise<NonNullable<Awaited<T>>>;
  stubGlobal(name: string, value: unknown): this;
  unstubAllGlobals(): this;
  unstubAllEnvs(): this;
  hoisted<T>(make: () => T): T;
  defineHelper<F extends Procedure>(helper: F): F;
  setConfig(config: { testTimeout?: number; hookTimeout?: number }): void;
  resetConfig(): void;
}

export declare const vi: VitestUtils;
export declare const vitest: VitestUtils;
