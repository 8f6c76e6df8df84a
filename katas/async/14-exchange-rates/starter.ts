export function cached<T>(
  load: (key: string) => Promise<T>,
): (key: string) => Promise<T> {
  const values = new Map<string, T>();
  return async (key) => {
    const value = values.get(key) ?? (await load(key));
    values.set(key, value);
    return value;
  };
}
