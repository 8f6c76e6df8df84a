import { getCurrentSuite, getCurrentTest, type Task } from '@vitest/runner';
import { isTestRole } from '../../sandbox/protocol.js';
import { roleOfFunction, sourceForRunner } from '../sources.js';
import { postpone } from '../timers.js';
import { SKIP_SUITE } from './adapters.js';

// The build passes every body of a test, suite or hook through here on its way into Vitest's runner.

type Body = (...args: unknown[]) => unknown;

/** The contexts that the runner made, from which its results can be changed. */
export const contexts = new WeakSet<object>();
const ownWrappers = new WeakSet<object>();
const originals = new WeakMap<object, Body>();
const sites = new WeakMap<object, number>();
const timeouts = new WeakMap<object, number>();
/** Mocha's hooks and tests share what they put on `this`. */
const shared: object = {};
let currentSite = -1;
let latestTask: Task | undefined;
let deadlineTimer = 0;

const TAKES_DONE = /^(async\s*)?(function[^(]*)?(\(\s*)?(\w*[dD]one|cb|callback|next|finish\w*)\s*(\)|=>)/;

export function noteDeadline(timer: number): void {
  deadlineTimer = timer;
}

/** A wrapper that the runner made around a body, and that needs the context. */
export function trust(wrapper: Body): void {
  ownWrappers.add(wrapper);
}

export const sourceOf = (body: Body): string => sourceForRunner(originals.get(body) ?? body);

/** The call in the test file that declared a task. The first asking must be while that call runs. */
export function siteOf(task: Task): number {
  if (!sites.has(task)) sites.set(task, task.type === 'test' ? currentSite : -1);
  latestTask = task;
  return sites.get(task) ?? -1;
}

/** Wraps the callee of each `test(...)` and `describe(...)`. */
export function atSite(site: number, declare: Body): Body {
  return (...args) => {
    const outer = currentSite;
    currentSite = site;
    latestTask = undefined;
    try {
      return declare(...args) ?? mochaTest(latestTask);
    } finally {
      currentSite = outer;
    }
  };
}

/** For Mocha's `it(...).timeout(500)`. */
function mochaTest(task: Task | undefined): object {
  const test = {
    timeout(milliseconds: number) {
      if (task) timeouts.set(task, milliseconds);
      return test;
    },
    slow: () => test,
  };
  return test;
}

function mochaThis(isSuite: boolean, timer: number): object {
  const methods = {
    timeout(milliseconds: number) {
      if (isSuite) Object.assign(getCurrentSuite().options ?? {}, { timeout: milliseconds });
      else postpone(timer, milliseconds);
      return self;
    },
    retries(retry: number) {
      if (isSuite) Object.assign(getCurrentSuite().options ?? {}, { retry });
      return self;
    },
    slow: () => self,
    skip() {
      getCurrentTest()?.context.skip();
      throw SKIP_SUITE;
    },
    get test() {
      return { title: getCurrentTest()?.name };
    },
    get currentTest() {
      return methods.test;
    },
  };
  const self: object = new Proxy(shared, { get: (_, key) => Reflect.get(methods, key) ?? Reflect.get(shared, key) });
  return self;
}

const isSuiteApi = (value: unknown): boolean => typeof value === 'function' && Object.hasOwn(value, 'skipIf');

export function adapt(body: Body | undefined, isHook = false): Body | undefined {
  if (typeof body !== 'function' || originals.has(body) || ownWrappers.has(body)) return body;
  const site = currentSite;
  const adapted: Body = (...args) => {
    const [first] = args;
    const isTest = contexts.has(first as object);
    const isSuite = !isHook && !isTest && !getCurrentTest();
    // What a helper declares belongs to the suite around the call of it.
    if (isSuite) currentSite = site;
    const timeout = isTest && !isHook ? timeouts.get(Reflect.get(first as object, 'task')) : undefined;
    if (timeout !== undefined) postpone(deadlineTimer, timeout);

    // As in `beforeEach(reset)`, it may be the learner's function, which must get nothing of the runner.
    if (!isTestRole(roleOfFunction(body))) return isHook || isTest || isSuiteApi(first) ? body() : body(...args);
    const self = mochaThis(isSuite, deadlineTimer);
    if (body.length !== 1 || !(isHook || isTest) || !TAKES_DONE.test(sourceForRunner(body)))
      return body.apply(self, args);
    return new Promise((resolve, reject) => {
      const done = (error: unknown): void => (error ? reject(error) : resolve(undefined));
      Promise.resolve(body.call(self, done)).catch(reject);
    });
  };
  originals.set(adapted, body);
  return adapted;
}
