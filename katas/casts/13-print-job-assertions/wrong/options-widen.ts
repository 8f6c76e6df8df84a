// With no constraint on `T`, ['A4', 'A5'] is inferred as `string[]`, so the
// value is narrowed only to `string`.
export function ensure(condition: boolean): asserts condition {
  if (!condition) throw new TypeError('A check failed');
}

export function ensurePresent<T>(
  value: T,
): asserts value is NonNullable<T> {
  ensure(value !== null && value !== undefined);
}

export function ensureOneOf<T>(
  value: unknown,
  options: readonly T[],
): asserts value is T {
  ensure(options.some((option) => option === value));
}
