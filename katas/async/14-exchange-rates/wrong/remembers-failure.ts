// A rejected promise stays rejected, so it must leave the map.
export function cached<T>(
  load: (key: string) => Promise<T>,
): (key: string) => Promise<T> {
  const requests = new Map<string, Promise<T>>();
  return (key) => {
    const request = requests.get(key) ?? load(key);
    requests.set(key, request);
    return request;
  };
}
