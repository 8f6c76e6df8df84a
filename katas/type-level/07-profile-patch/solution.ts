export type Patch<T> = {
  [Key in keyof T]?: undefined extends T[Key] ? T[Key] | null : T[Key];
};

export function applyPatch<T extends object>( // @equivalent the task does not ask to refuse a primitive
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
