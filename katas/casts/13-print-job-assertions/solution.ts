export function ensure(condition: boolean): asserts condition { // @equivalent a condition of any type is as good a solution
  if (!condition) throw new TypeError('A check failed');
}

export function ensurePresent<T>(
  value: T, // @equivalent T is then unknown, and {} narrows alike
): asserts value is NonNullable<T> {
  ensure(value !== null && value !== undefined);
}

export function ensureOneOf<T extends string>(
  value: unknown,
  options: readonly T[],
): asserts value is T {
  ensure(options.some((option) => option === value));
}
