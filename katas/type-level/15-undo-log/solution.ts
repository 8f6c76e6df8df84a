export type Change<T> = {
  [Key in keyof T]-?: { field: Key; from: T[Key]; to: T[Key] };
}[keyof T];

export function undo<T extends object>( // @equivalent the task does not ask to refuse a primitive
  current: T,
  log: readonly Change<T>[],
): T {
  const result = { ...current };
  for (const { field, from } of log.toReversed()) result[field] = from;
  return result;
}
