// The two deep comparisons of node:assert. Vitest's and Chai's treat prototypes, holes and errors otherwise.

type Pair = [unknown, unknown];

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const BOXES = [Number, String, Boolean, BigInt, Symbol, Date];

// biome-ignore lint/suspicious/noDoubleEquals: this is what the loose assertions mean
export const isLooselyEqual = (a: unknown, b: unknown): boolean => a == b || (Number.isNaN(a) && Number.isNaN(b));

export function isDeepEqual(actual: unknown, expected: unknown, isStrict: boolean): boolean {
  const open: Pair[] = [];

  function equal(a: unknown, b: unknown): boolean {
    if (!isObject(a) || !isObject(b))
      return isStrict ? Object.is(a, b) : !isObject(a) && !isObject(b) && isLooselyEqual(a, b);
    if (a === b || open.some(([left, right]) => left === a && right === b)) return true;
    if (tagOf(a) !== tagOf(b) || (isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))) return false;
    open.push([a, b]);
    const result = equalContents(a, b) && equalProperties(a, b);
    open.pop();
    return result;
  }

  function equalProperties(a: object, b: object): boolean {
    const keysOf = (value: object): PropertyKey[] =>
      isStrict ? Reflect.ownKeys(value).filter((key) => isEnumerable(value, key)) : Object.keys(value);
    const keys = keysOf(a);
    return (
      keys.length === keysOf(b).length &&
      keys.every((key) => isEnumerable(b, key) && equal(Reflect.get(a, key), Reflect.get(b, key)))
    );
  }

  function equalContents(a: object, b: object): boolean {
    const same = (...keys: string[]): boolean => keys.every((key) => equal(Reflect.get(a, key), Reflect.get(b, key)));
    if (Array.isArray(a)) return same('length');
    if (a instanceof RegExp) return same('source', 'flags', 'lastIndex');
    if (a instanceof Error) return same('message', 'name', 'cause', 'errors');
    if (a instanceof URL) return same('href');
    if (a instanceof Set || a instanceof Map)
      return b instanceof (a instanceof Set ? Set : Map) && equalMembers(a, b as typeof a);
    if (a instanceof ArrayBuffer || a instanceof DataView) return equal(bytesOf(a), bytesOf(b as typeof a));
    const box = BOXES.find((type) => a instanceof type);
    return !box || (b instanceof box && Object.is(a.valueOf(), b.valueOf()));
  }

  function equalMembers(a: Set<unknown> | Map<unknown, unknown>, b: typeof a): boolean {
    if (a.size !== b.size) return false;
    const valueIn = (all: typeof a, key: unknown): unknown => (all instanceof Map ? all.get(key) : undefined);
    // What both have under the same key needs no search.
    const restOf = (one: typeof a, other: typeof a): unknown[] =>
      [...one.keys()].filter((key) => !other.has(key) || !equal(valueIn(a, key), valueIn(b, key)));
    const unmatched = restOf(b, a);
    return restOf(a, b).every((key) => {
      const at = unmatched.findIndex((other) => equal(key, other) && equal(valueIn(a, key), valueIn(b, other)));
      return at >= 0 && unmatched.splice(at, 1);
    });
  }

  return equal(actual, expected);
}

function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key);
}

function bytesOf(data: ArrayBuffer | DataView): Uint8Array {
  return data instanceof DataView
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}
