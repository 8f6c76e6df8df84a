import type { Host } from '../sandbox/protocol.js';

// The build wraps this bundle in a function that takes the host's callbacks.
declare const kataHost: Host;

export const host: Host = kataHost;

/** Adds or replaces built-in functions, non-enumerable like the real ones. */
export function defineBuiltIns(target: object, members: Record<PropertyKey, unknown>): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(target, key, { value: members[key], writable: true, configurable: true, enumerable: false });
  }
}
