// `every` does not visit holes, so an array that is full of them passes
// as an array of anything.
import type { Token } from './token.js';

export function arrayOf<T>(item: Token<T>): Token<T[]> {
  return {
    name: `Array<${item.name}>`,
    is: (value): value is T[] =>
      Array.isArray(value) && value.every((x) => item.is(x)),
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
    is: (value): value is T | null => value === null || token.is(value),
  };
}

export function checked<T>(value: unknown, token: Token<T>): T {
  if (token.is(value)) return value;
  throw new TypeError(`Expected ${token.name}`);
}
