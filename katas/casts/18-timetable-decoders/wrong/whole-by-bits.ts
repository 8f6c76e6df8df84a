// `value | 0` keeps only 32 bits, so a large count is refused. Use
// `Number.isInteger`.
import { DecodeError, type Decoder } from './decoder.js';

export const text: Decoder<string> = (value, path) => {
  if (typeof value === 'string') return value;
  throw new DecodeError(path, 'a string');
};

export const count: Decoder<number> = (value, path) => {
  if (typeof value === 'number') {
    if ((value | 0) === value && value >= 0) return value;
  }
  throw new DecodeError(path, 'a whole number, zero or more');
};

export function nullable<T>(inner: Decoder<T>): Decoder<T | null> {
  return (value, path) => (value === null ? null : inner(value, path));
}

export function listOf<T>(item: Decoder<T>): Decoder<T[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw new DecodeError(path, 'an array');
    return Array.from(value, (each: unknown, index) =>
      item(each, `${path}[${index}]`),
    );
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf<T>(
  fields: {
    [K in keyof T]: Decoder<T[K]>;
  },
): Decoder<T> {
  return (value, path) => {
    if (!isObject(value)) throw new DecodeError(path, 'an object');
    const result: Partial<T> = {};
    for (const key in fields) {
      result[key] = fields[key](value[key], `${path}.${key}`);
    }
    // The loop has filled in every key of T.
    return result as T;
  };
}
