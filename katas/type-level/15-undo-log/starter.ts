export type Change<T> = {
  field: keyof T;
  from: T[keyof T];
  to: T[keyof T];
};

export function undo<T extends object>(
  current: T,
  log: readonly Change<T>[],
): T {
  return current;
}
