import * as runner from '@vitest/runner';
import { isTestRole } from '../../sandbox/protocol.js';
import { requireBuiltIn } from '../libraries.js';
import { roleOfFunction } from '../sources.js';
import { trust } from './bodies.js';
import { createMockTracker } from './node-mock.js';

type Body = (context?: object, done?: (error?: unknown) => void) => unknown;
type Skip = () => void;

interface Options {
  skip?: unknown;
  todo?: unknown;
  only?: unknown;
  timeout?: number;
}

function parse(args: unknown[]): { name: string; options: Options; body: Body | undefined } {
  const body = args.find((arg): arg is Body => typeof arg === 'function');
  const options: Options = args.find((arg): arg is object => typeof arg === 'object') ?? {};
  return { name: typeof args[0] === 'string' ? args[0] : body?.name || '<anonymous>', options, body };
}

/** A subtest runs as a part of its parent, which fails with it. */
async function run(name: string, body: Body | undefined, skip: Skip): Promise<void> {
  const hooks: Record<'after' | 'beforeEach' | 'afterEach', Body[]> = { after: [], beforeEach: [], afterEach: [] };
  const mock = createMockTracker();
  const errors: unknown[] = [];
  let queue: Promise<unknown> = Promise.resolve();
  let planned: number | undefined;
  let counted = 0;
  let isSkipped = false;
  const enqueue = (step: () => unknown): Promise<unknown> => {
    queue = queue.then(step).catch((error) => errors.push(error));
    return queue;
  };
  const markSkipped = (): void => {
    isSkipped = true;
  };
  const context = {
    name,
    mock,
    signal: runner.getCurrentTest()?.context.signal,
    assert: new Proxy(
      {},
      {
        get:
          (_, method) =>
          (...args: unknown[]) => {
            counted++;
            return Reflect.get(Object(requireBuiltIn('node:assert')), method)(...args);
          },
      },
    ),
    diagnostic() {},
    skip: markSkipped,
    todo: markSkipped,
    plan(count: number) {
      planned = count;
    },
    before: (hook: Body) => void enqueue(() => run(name, hook, markSkipped)),
    after: (hook: Body) => void hooks.after.push(hook),
    beforeEach: (hook: Body) => void hooks.beforeEach.push(hook),
    afterEach: (hook: Body) => void hooks.afterEach.push(hook),
    test(...args: unknown[]) {
      const subtest = parse(args);
      counted++;
      if (subtest.options.skip || subtest.options.todo) return queue;
      for (const step of [...hooks.beforeEach, subtest.body, ...hooks.afterEach])
        enqueue(() => run(subtest.name, step, () => {}));
      return queue;
    },
  };

  try {
    // The learner's own function gets nothing of the runner.
    if (!isTestRole(roleOfFunction(body))) await body?.();
    else if (body && body.length < 2) await body(context);
    else await new Promise((resolve, reject) => body?.(context, (error) => (error ? reject(error) : resolve(0))));
  } catch (error) {
    errors.push(error);
  }
  for (const hook of hooks.after) enqueue(() => run(name, hook, markSkipped));
  await queue;
  mock.reset();
  if (errors.length > 0) throw errors[0];
  if (isSkipped) skip();
  if (planned !== undefined && planned !== counted)
    throw new Error(`plan expected ${planned} assertions but received ${counted}`);
}

function running(name: string, body: Body | undefined): () => Promise<void> {
  const wrapper = (): Promise<void> => run(name, body, () => runner.getCurrentTest()?.context.skip());
  trust(wrapper);
  return wrapper;
}

function declarer(isSuite: boolean): (...args: unknown[]) => Promise<void> {
  const declare =
    (preset: Options) =>
    (...args: unknown[]): Promise<void> => {
      const { name, options, body } = parse(args);
      const { skip, todo, only, timeout } = { ...options, ...preset };
      const settings = { skip: Boolean(skip || todo), only: Boolean(only), ...(timeout && { timeout }) };
      if (isSuite) runner.describe(name, settings, () => body?.() as undefined);
      else runner.test(name, settings, running(name, body));
      return Promise.resolve();
    };
  return Object.assign(declare({}), {
    skip: declare({ skip: true }),
    todo: declare({ todo: true }),
    only: declare({ only: true }),
  });
}

const hook = (add: (body: () => Promise<void>) => void) => (body: Body) => add(running('', body));

const test = declarer(false);
const describe = declarer(true);

export const nodeTest: object = Object.assign(declarer(false), {
  ...{ test, it: test, describe, suite: describe },
  before: hook(runner.beforeAll),
  after: hook(runner.afterAll),
  beforeEach: hook(runner.beforeEach),
  afterEach: hook(runner.afterEach),
  mock: createMockTracker(),
});
