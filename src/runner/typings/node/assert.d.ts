type Message = string | Error;
type Expected = RegExp | (new (...args: any[]) => object) | ((thrown: unknown) => boolean) | object;
type Pending = Promise<unknown> | (() => Promise<unknown>);

declare function assert(value: unknown, message?: Message): asserts value;

declare namespace assert {
  class AssertionError extends Error {
    constructor(options: {
      message?: string;
      actual?: unknown;
      expected?: unknown;
      operator?: string;
      stackStartFn?: unknown;
    });
    actual: unknown;
    expected: unknown;
    operator: string;
    generatedMessage: boolean;
    code: 'ERR_ASSERTION';
  }
  function ok(value: unknown, message?: Message): asserts value;
  function fail(message?: Message): never;
  function equal(actual: unknown, expected: unknown, message?: Message): void;
  function notEqual(actual: unknown, expected: unknown, message?: Message): void;
  function deepEqual(actual: unknown, expected: unknown, message?: Message): void;
  function notDeepEqual(actual: unknown, expected: unknown, message?: Message): void;
  function strictEqual<T>(actual: unknown, expected: T, message?: Message): asserts actual is T;
  function notStrictEqual(actual: unknown, expected: unknown, message?: Message): void;
  function deepStrictEqual<T>(actual: unknown, expected: T, message?: Message): asserts actual is T;
  function notDeepStrictEqual(actual: unknown, expected: unknown, message?: Message): void;
  function match(text: string, pattern: RegExp, message?: Message): void;
  function doesNotMatch(text: string, pattern: RegExp, message?: Message): void;
  function throws(action: () => unknown, expected?: Expected | string, message?: Message): void;
  function doesNotThrow(action: () => unknown, expected?: Expected | string, message?: Message): void;
  function rejects(action: Pending, expected?: Expected | string, message?: Message): Promise<void>;
  function doesNotReject(action: Pending, expected?: Expected | string, message?: Message): Promise<void>;
  function ifError(value: unknown): asserts value is null | undefined;

  const strict: Omit<
    typeof assert,
    'ok' | 'fail' | 'ifError' | 'equal' | 'deepEqual' | 'strictEqual' | 'deepStrictEqual' | 'strict'
  > & {
    (value: unknown, message?: Message): asserts value;
    ok: typeof ok;
    fail: typeof fail;
    ifError: typeof ifError;
    equal: typeof strictEqual;
    deepEqual: typeof deepStrictEqual;
    strictEqual: typeof strictEqual;
    deepStrictEqual: typeof deepStrictEqual;
    strict: typeof strict;
  };
}

export = assert;
