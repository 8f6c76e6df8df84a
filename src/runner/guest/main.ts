// The code that runs inside the sandbox. The build evaluates it once and stores the engine's memory.
import './descriptors.js';
import { clearAllMocks, fn, resetAllMocks, restoreAllMocks, spyOn } from '@vitest/spy';
import { assert } from 'chai';
import { expectTypeOf } from 'expect-type';
import { type Guest, SITE_MARKER, SUBJECT_MARKER } from '../sandbox/protocol.js';
import { installConsole } from './console.js';
import { atSite, declarer, hook } from './declare.js';
import { installErrors } from './errors.js';
import { expect } from './expect.js';
import { describeFailure } from './failure.js';
import { defineBuiltIns } from './host.js';
import { installIntl } from './intl.js';
import { trackIterators } from './previews.js';
import { collectTests, declaredTests, runTest } from './run-tests.js';
import { installSort } from './sort.js';
import { realGlobal } from './stand-ins.js';
import { installTimers, runNextTimer } from './timers.js';

export { lockDown } from './lockdown.js';

for (const install of [installConsole, installErrors, installIntl, installSort, installTimers, trackIterators])
  install();
defineBuiltIns(realGlobal, { [SUBJECT_MARKER]: 0 });

/** The exports of the module `vitest`. */
export const vitest = {
  test: declarer(false),
  it: declarer(false),
  describe: declarer(true),
  suite: declarer(true),
  beforeAll: hook('beforeAll'),
  afterAll: hook('afterAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
  expect,
  expectTypeOf,
  assert,
  assertType: () => {},
  vi: { fn, spyOn, clearAllMocks, resetAllMocks, restoreAllMocks },
  [SITE_MARKER]: atSite,
};

let result: string | undefined;

function track(running: Promise<unknown>): void {
  result = undefined;
  running.then(
    () => {
      result = '{}';
    },
    (thrown: unknown) => {
      result = JSON.stringify({ failure: describeFailure(thrown) });
    },
  );
}

export const guest: Guest = {
  collect: (loading) => track(Promise.resolve(loading).then(collectTests)),
  startTest: (index) => track(runTest(index)),
  result: () => result,
  declaredTests: () => JSON.stringify(declaredTests()),
  runNextTimer,
  describe: (thrown) => JSON.stringify(describeFailure(thrown)),
};
