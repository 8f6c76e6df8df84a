import { DecodeError, type Decoder } from './decoder.js';

export const text: Decoder<string> = (value) => value as string;

export const count: Decoder<number> = (value) => value as number;

export function nullable<T>(inner: Decoder<T>): Decoder<T | null> {
  return (value) => value as T | null;
}

export function listOf<T>(item: Decoder<T>): Decoder<T[]> {
  return (value) => value as T[];
}

export function objectOf<T>(fields: object): Decoder<T> {
  return (value) => value as T;
}
