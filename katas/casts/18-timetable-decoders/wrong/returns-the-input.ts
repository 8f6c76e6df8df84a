// Checking the fields and returning the input keeps its extra fields, and
// throws away what the field decoders returned.
import { DecodeError, type Decoder } from './decoder.js';

export const text: Decoder<string> = (value, path) => {
  if (typeof value === 'string') return value;
  throw new DecodeError(path, 'a string');
};

export const count: Decoder<number> = (value, path) => {
  if (typeof value === 'number') {
    if (Number.isInteger(value) && value >= 0) return value;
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
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value)
  );
}

export function objectOf<T>(fields: {
  [K in keyof T]: Decoder<T[K]>;
}): Decoder<T> {
  return (value, path) => {
    if (!isObject(value)) throw new DecodeError(path, 'an object');
    for (const key in fields) {
      fields[key](value[key], `${path}.${key}`);
    }
    return value as T;
  };
}
