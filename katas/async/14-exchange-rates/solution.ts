export function cached<T>(
  load: (key: string) => Promise<T>,
): (key: string) => Promise<T> {
  const requests = new Map<string, Promise<T>>();
  return (key) => {
    const request =
      requests.get(key) ??
      load(key).catch((error: unknown) => {
        requests.delete(key);
        throw error;
      });
    requests.set(key, request);
    return request;
  };
}
