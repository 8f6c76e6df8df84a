// `finally` also removes the requests that succeeded.
export function cached<T>(
  load: (key: string) => Promise<T>,
): (key: string) => Promise<T> {
  const requests = new Map<string, Promise<T>>();
  return (key) => {
    const request =
      requests.get(key) ??
      load(key).finally(() => requests.delete(key));
    requests.set(key, request);
    return request;
  };
}
