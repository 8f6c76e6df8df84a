import { isReadableRole, type Role } from '../sandbox/protocol.js';
import { defineBuiltIns, host } from './host.js';

const realToString = Function.prototype.toString;
const realFileName = Reflect.getOwnPropertyDescriptor(Function.prototype, 'fileName')?.get;
const roles = new Map<string, Role | ''>();

export function roleOfModule(module: string): Role | '' {
  const role = roles.get(module) ?? host.roleOf(module);
  roles.set(module, role);
  return role;
}

/** Empty for a built-in, a bound function, a proxy, and what a library or `eval` made. */
export function roleOfFunction(action: unknown): Role | '' {
  const module: unknown = typeof action === 'function' && realFileName?.call(action);
  return typeof module === 'string' && module ? roleOfModule(module) : '';
}

/** For the test runner, which reads from a test's parameters which fixtures it wants. */
export function sourceForRunner(action: unknown): string {
  return (roleOfFunction(action) === 'hidden-test' ? realToString : Function.prototype.toString).call(action);
}

export function hideSources(): void {
  // Node has none of these.
  for (const key of ['fileName', 'lineNumber', 'columnNumber']) Reflect.deleteProperty(Function.prototype, key);
  defineBuiltIns(Function.prototype, {
    toString(this: () => void) {
      const source = realToString.call(this);
      const role = roleOfFunction(this);
      if (!role || isReadableRole(role)) return source;
      return /^class\b/.test(source) ? 'class { [native code] }' : 'function () { [native code] }';
    },
  });
}
