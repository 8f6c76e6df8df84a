// `== null` is also true for `undefined`, which `T | null` does not include.
// The compiler does not check a predicate.
import type { Token } from './token.js';

export function arrayOf<T>(item: Token<T>): Token<T[]> {
  return {
    name: `Array<${item.name}>`,
    // Spreading turns holes, which every would skip, into undefined.
    is: (value): value is T[] =>
      Array.isArray(value) && [...value].every((x) => item.is(x)),
  };
}

export function mapOf<K, V>(
  key: Token<K>,
  value: Token<V>,
): Token<Map<K, V>> {
  return {
    name: `Map<${key.name}, ${value.name}>`,
    is: (map): map is Map<K, V> =>
      map instanceof Map &&
      [...map].every(([k, v]) => key.is(k) && value.is(v)),
  };
}

export function orNull<T>(token: Token<T>): Token<T | null> {
  return {
    name: `${token.name} | null`,
    is: (value): value is T | null => value == null || token.is(value),
  };
}

export function checked<T>(value: unknown, token: Token<T>): T {
  if (token.is(value)) return value;
  throw new TypeError(`Expected ${token.name}`);
}
