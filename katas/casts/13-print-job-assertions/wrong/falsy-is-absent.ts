// 0, '' and false are falsy, but they are present. Compare with `null` and
// `undefined` themselves.
export function ensure(condition: boolean): asserts condition {
  if (!condition) throw new TypeError('A check failed');
}

export function ensurePresent<T>(
  value: T,
): asserts value is NonNullable<T> {
  ensure(Boolean(value));
}

export function ensureOneOf<T extends string>(
  value: unknown,
  options: readonly T[],
): asserts value is T {
  ensure(options.some((option) => option === value));
}
