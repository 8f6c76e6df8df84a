export type Patch<T> = Partial<T>;

export function applyPatch<T extends object>(
  record: T,
  patch: Patch<T>,
): T {
  return { ...record, ...patch };
}
