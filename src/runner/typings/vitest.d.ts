// The part of Vitest that kata's sandbox provides. Vitest's own typings would slow every check.
export { expectTypeOf } from 'expect-type';

type Procedure = (...args: any[]) => any;
type TestBody = (context: { expect: ExpectStatic }) => unknown;

interface Each {
  <Row extends any[] | [any]>(
    rows: readonly Row[],
  ): (name: string, body: (...row: Row) => unknown, timeout?: number) => void;
  <Row extends readonly any[]>(
    rows: readonly Row[],
  ): (name: string, body: (...row: [...Row]) => unknown, timeout?: number) => void;
  <Row>(rows: readonly Row[]): (name: string, body: (...row: Row[]) => unknown, timeout?: number) => void;
}

interface Declare<Body> {
  (name: string, body?: Body, timeout?: number): void;
  (name: string, options: { timeout?: number; skip?: boolean }, body: Body): void;
  each: Each;
  for<Row>(rows: readonly Row[]): (name: string, body: (row: Row) => unknown) => void;
  skip: this;
  todo: this;
  only: this;
  fails: this;
  concurrent: this;
  sequential: this;
  skipIf(condition: unknown): this;
  runIf(condition: unknown): this;
}

export declare const test: Declare<TestBody>;
export declare const it: Declare<TestBody>;
export declare const describe: Declare<() => unknown>;
export declare const suite: Declare<() => unknown>;
export declare function beforeAll(hook: () => unknown): void;
export declare function afterAll(hook: () => unknown): void;
export declare function beforeEach(hook: () => unknown): void;
export declare function afterEach(hook: () => unknown): void;
export declare function assertType<T>(value: T): void;
export declare const assert: ((value: unknown, message?: string) => asserts value) & Record<string, Procedure>;

/** Augment this to type the matchers added with `expect.extend`. */
// biome-ignore lint/suspicious/noEmptyInterface: open for augmentation
export interface Matchers<T = any> {}

export interface Assertion<T = any> extends Matchers<T> {
  not: Assertion<T>;
  resolves: Promised<Assertion<T>>;
  rejects: Promised<Assertion<T>>;
  /** Chai's chains. */
  to: any;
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
}

type Promised<A> = {
  [K in keyof A]: A[K] extends (...args: infer Args) => unknown ? (...args: Args) => Promise<void> : Promised<A[K]>;
};

interface AsymmetricMatchers {
  arrayContaining(items: readonly unknown[]): any;
  objectContaining(properties: object): any;
  stringContaining(part: string): any;
  stringMatching(pattern: string | RegExp): any;
  closeTo(expected: number, digits?: number): any;
}

export interface MatcherState {
  isNot: boolean;
  equals(a: unknown, b: unknown): boolean;
  utils: Record<string, Procedure>;
}

type MatcherResult = { pass: boolean; message: () => string; actual?: unknown; expected?: unknown };

export interface ExpectStatic extends AsymmetricMatchers, Matchers {
  <T>(actual: T, message?: string): Assertion<T>;
  soft<T>(actual: T, message?: string): Assertion<T>;
  not: AsymmetricMatchers;
  any(type: unknown): any;
  anything(): any;
  assertions(count: number): void;
  hasAssertions(): void;
  unreachable(message?: string): never;
  extend(
    matchers: Record<
      string,
      (this: MatcherState, received: any, ...args: any[]) => MatcherResult | Promise<MatcherResult>
    >,
  ): void;
}

export declare const expect: ExpectStatic;

export interface Mock<F extends Procedure = Procedure> {
  (...args: Parameters<F>): ReturnType<F>;
  mock: { calls: Parameters<F>[]; results: { type: string; value: any }[]; lastCall: Parameters<F> | undefined };
  mockImplementation(implementation: F): this;
  mockImplementationOnce(implementation: F): this;
  mockReturnValue(value: ReturnType<F>): this;
  mockReturnValueOnce(value: ReturnType<F>): this;
  mockResolvedValue(value: Awaited<ReturnType<F>>): this;
  mockRejectedValue(error: unknown): this;
  mockClear(): this;
  mockReset(): this;
  mockRestore(): void;
}

export declare const vi: {
  fn<F extends Procedure = Procedure>(implementation?: F): Mock<F>;
  spyOn<T, K extends keyof T>(target: T, method: K): Mock<T[K] extends Procedure ? T[K] : Procedure>;
  clearAllMocks(): void;
  resetAllMocks(): void;
  restoreAllMocks(): void;
};
