// Allowing `null` for every field lets a patch remove a required one. Ask of
// each field whether it is optional.
export type Patch<T> = {
  [Key in keyof T]?: T[Key] | null;
};

export function applyPatch<T extends object>(
  record: T,
  patch: Patch<T>,
): T {
  const result = { ...record };
  for (const key in patch) {
    const value = patch[key];
    if (value === null) delete result[key];
    else if (value !== undefined) result[key] = value as T[typeof key];
  }
  return result;
}
