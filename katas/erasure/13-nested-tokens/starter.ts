import type { Token } from './token.js';

export function arrayOf(item: Token<unknown>): Token<unknown[]> {
  return { name: 'Array', is: (value) => Array.isArray(value) };
}

export function mapOf(
  key: Token<unknown>,
  value: Token<unknown>,
): Token<Map<unknown, unknown>> {
  return { name: 'Map', is: (map) => map instanceof Map };
}

export function orNull(token: Token<unknown>): Token<unknown> {
  return token;
}

export function checked(value: unknown, token: Token<unknown>) {
  return value;
}
