// The type says that `null` is ruled out, but the body lets it through. The
// compiler does not compare an assertion with its body.
export function ensure(condition: boolean): asserts condition {
  if (!condition) throw new TypeError('A check failed');
}

export function ensurePresent<T>(
  value: T,
): asserts value is NonNullable<T> {
  ensure(value !== undefined);
}

export function ensureOneOf<T extends string>(
  value: unknown,
  options: readonly T[],
): asserts value is T {
  ensure(options.some((option) => option === value));
}
