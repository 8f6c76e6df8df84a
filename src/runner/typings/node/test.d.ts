import type assert from 'node:assert';

type Procedure = (...args: any[]) => any;
type Done = (error?: unknown) => void;
type Hook = (hook: (context: test.TestContext, done: Done) => unknown) => void;

interface Options {
  skip?: boolean | string;
  todo?: boolean | string;
  only?: boolean;
  timeout?: number;
  concurrency?: number | boolean;
}

interface Titled<Body> {
  (name: string, body?: Body): Promise<void>;
  (name: string, options: Options, body?: Body): Promise<void>;
  (body: Body): Promise<void>;
}

type Declare<Body> = Titled<Body> & Record<'skip' | 'todo' | 'only', Titled<Body>>;
type TestBody = (context: test.TestContext, done: Done) => unknown;

declare function test(name: string, body?: TestBody): Promise<void>;
declare function test(name: string, options: Options, body?: TestBody): Promise<void>;
declare function test(body: TestBody): Promise<void>;

declare namespace test {
  const test: Declare<TestBody>, it: Declare<TestBody>, describe: Declare<() => unknown>, suite: Declare<() => unknown>;
  const skip: Titled<TestBody>, todo: Titled<TestBody>, only: Titled<TestBody>;
  const before: Hook, after: Hook, beforeEach: Hook, afterEach: Hook;
  const mock: MockTracker;

  interface TestContext {
    name: string;
    signal: AbortSignal;
    assert: { [K in keyof typeof assert]: (...args: any[]) => any };
    mock: MockTracker;
    test: Titled<TestBody>;
    before: Hook;
    after: Hook;
    beforeEach: Hook;
    afterEach: Hook;
    diagnostic(message: string): void;
    skip(message?: string): void;
    todo(message?: string): void;
    plan(count: number): void;
  }

  type Mock<F extends Procedure> = F & {
    mock: {
      calls: { arguments: Parameters<F>; result: ReturnType<F> | undefined; error: unknown; this: unknown }[];
      callCount(): number;
      resetCalls(): void;
      mockImplementation(implementation: F): void;
      mockImplementationOnce(implementation: F, onCall?: number): void;
      restore(): void;
    };
  };

  interface MockTracker {
    fn<F extends Procedure = (...args: any[]) => undefined>(original?: F, implementation?: F): Mock<F>;
    method<T, K extends keyof T>(owner: T, name: K, implementation?: Procedure): Mock<Extract<T[K], Procedure>>;
    restoreAll(): void;
    reset(): void;
    timers: {
      enable(options?: { apis?: string[]; now?: number | Date }): void;
      tick(milliseconds?: number): void;
      runAll(): void;
      setTime(time: number): void;
      reset(): void;
    };
  }
}

export = test;
