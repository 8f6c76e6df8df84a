// The code that runs inside the sandbox. The build evaluates it once and stores the engine's memory.
import './environment.js';
import type { Guest } from '../sandbox/protocol.js';
import { describeFailure } from './failure.js';
import { exportsOf, installPackages, provide } from './libraries.js';
import { watchExports } from './tests/calls.js';
import { TEST_LIBRARIES } from './tests/dialects.js';
import { advanceTests, blame, runTests } from './tests/runner.js';
import { runNextTimer } from './timers.js';

export { lockDown } from './lockdown.js';

for (const [specifier, exports] of Object.entries(TEST_LIBRARIES)) provide(specifier, exports);

export const bridge = {
  exportsOf,
  watch: (module: string, exports: object) => provide(module, watchExports(exports)),
};

export const guest: Guest = {
  runTests: (loading, omitted) => runTests(loading, JSON.parse(omitted)),
  advanceTests,
  blame,
  runNextTimer,
  describe: (thrown) => JSON.stringify(describeFailure(thrown)),
  installPackages: (start, specifiers) => installPackages(start, JSON.parse(specifiers)),
  exportNames: (specifier) => JSON.stringify(Object.keys(exportsOf(specifier))),
};
