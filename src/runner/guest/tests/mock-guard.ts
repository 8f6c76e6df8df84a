import { isTestRole } from '../../sandbox/protocol.js';
import { callSites } from '../errors.js';
import { roleOfModule } from '../sources.js';

// Tests hand their mocks to the learner's code. To that code a mock is a plain function, without a record to rewrite.

const CONTROLS = /^(mock|getMock|withImplementation$)/;
/** Those of `callSites`, `isAskedByTest` and the accessor. */
const OWN_FRAMES = 3;

/** Libraries have no file name. They act for the nearest file, or with none, for an assertion that was awaited. */
function isAskedByTest(): boolean {
  const sites = callSites().slice(OWN_FRAMES);
  const module = sites.map((site) => site.getFileName()).find(Boolean);
  return module ? isTestRole(roleOfModule(module)) : sites.some((site) => !site.isNative());
}

/** The build passes every new mock through here. */
export function guardMock(mock: Record<PropertyKey, unknown>): void {
  for (const key of [...Object.keys(mock).filter((name) => CONTROLS.test(name)), Symbol.dispose]) {
    let value = mock[key];
    Object.defineProperty(mock, key, {
      get: () => (isAskedByTest() ? value : undefined),
      set(replacement) {
        if (isAskedByTest()) value = replacement;
      },
      enumerable: false,
      configurable: false,
    });
  }
}
