// With a union in each property, any field goes with any value. Build one
// object type for each key, and only then take the union.
export type Change<T> = {
  field: keyof T;
  from: T[keyof T];
  to: T[keyof T];
};

export function undo<T extends object>(
  current: T,
  log: readonly Change<T>[],
): T {
  const result = { ...current };
  for (const { field, from } of log.toReversed()) result[field] = from;
  return result;
}
