import { format, inspect } from 'node-inspect-extracted';
import { isDeepEqual } from './deep-equal.js';

function promisify(action: (...args: unknown[]) => void): (...args: unknown[]) => Promise<unknown> {
  return function (this: unknown, ...args) {
    return new Promise((resolve, reject) => {
      action.call(this, ...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
    });
  };
}

export default {
  // Wrapped, because what a library exports is frozen, with all that it leads to.
  format: (...values: unknown[]): string => format(...values),
  inspect: Object.assign((value: unknown, options?: object): string => inspect(value, options), {
    custom: Symbol.for('nodejs.util.inspect.custom'),
  }),
  isDeepStrictEqual: (a: unknown, b: unknown): boolean => isDeepEqual(a, b, true),
  promisify,
};
