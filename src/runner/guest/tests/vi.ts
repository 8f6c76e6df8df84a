import * as spy from '@vitest/spy';
import { isOverridable, writableView } from '../descriptors.js';
import { realGlobal } from '../stand-ins.js';
import { fakeTimers } from './fake-timers.js';
import { runnerConfig } from './runner.js';
import { waitFor, waitUntil } from './waiting.js';

type Action = (...args: never[]) => unknown;

const UNAVAILABLE = [
  ...['mock', 'doMock', 'unmock', 'doUnmock', 'importActual', 'importMock', 'requireActual', 'resetModules'],
  'stubEnv',
];

const defaultTimeouts = { testTimeout: runnerConfig.testTimeout, hookTimeout: runnerConfig.hookTimeout };
const stubbed = new Map<string, unknown>();

export function spyOn(owner: object, key: string, accessor?: 'get'): spy.Mock {
  return Reflect.apply(spy.spyOn, undefined, [isOverridable(owner, key) ? writableView(owner) : owner, key, accessor]);
}

function stubGlobal(name: string, value: unknown): void {
  if (!isOverridable(realGlobal, name))
    throw new Error(`In kata's sandbox only the clock and the timers can be stubbed, and not ${name}.`);
  if (!stubbed.has(name)) stubbed.set(name, Reflect.get(realGlobal, name));
  Reflect.set(writableView(realGlobal), name, value);
}

function unstubAllGlobals(): void {
  Object.assign(writableView(realGlobal), Object.fromEntries(stubbed));
  stubbed.clear();
}

/** A copy in which every function is a mock, and every array is empty unless the mocks only spy. */
function mockObject(value: unknown, options?: { spy?: boolean }, seen = new Map<unknown, unknown>()): unknown {
  if (seen.has(value)) return seen.get(value);
  if (typeof value === 'function') return options?.spy ? spy.fn(value as () => void) : spy.fn();
  if (Array.isArray(value)) return options?.spy ? value.map((item) => mockObject(item, options, seen)) : [];
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  const copy: Record<string, unknown> = {};
  seen.set(value, copy);
  for (let link = value; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const key of Object.getOwnPropertyNames(link))
      if (key !== 'constructor') copy[key] ??= mockObject(Reflect.get(Object(value), key), options, seen);
  }
  return copy;
}

/** What gives nothing gives `vi`, so that calls can be chained. */
function chained(action: Action): Action {
  return (...args) => {
    const result = action(...args);
    if (result instanceof Promise) return result.then(() => vi);
    return result === undefined ? vi : result;
  };
}

const chainable: Record<string, Action> = {
  ...fakeTimers,
  clearAllMocks: spy.clearAllMocks,
  resetAllMocks: spy.resetAllMocks,
  restoreAllMocks: spy.restoreAllMocks,
  stubGlobal,
  unstubAllGlobals,
  unstubAllEnvs() {},
};

export const vi: Record<string, Action> = {
  ...Object.fromEntries(Object.entries(chainable).map(([name, action]) => [name, chained(action)])),
  ...Object.fromEntries(
    UNAVAILABLE.map((name) => [
      name,
      () => {
        throw new Error(`${name}() is not available in kata's sandbox. Pass the code a mock as an argument instead.`);
      },
    ]),
  ),
  fn: spy.fn,
  spyOn,
  isMockFunction: spy.isMockFunction,
  mocked: (value) => value,
  mockObject: (value, options) => mockObject(value, options),
  hoisted: (make: () => unknown) => make(),
  defineHelper: (helper) => helper,
  waitFor,
  waitUntil,
  setConfig: (config: object) => void Object.assign(runnerConfig, config),
  resetConfig: () => void Object.assign(runnerConfig, defaultTimeouts),
};
