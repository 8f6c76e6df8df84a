export function ensure(condition: boolean): void {
  if (!condition) throw new TypeError('A check failed');
}

export function ensurePresent(value: unknown): void {
  ensure(Boolean(value));
}

export function ensureOneOf(value: unknown, options: string[]): void {
  ensure(options.includes(value as string));
}
