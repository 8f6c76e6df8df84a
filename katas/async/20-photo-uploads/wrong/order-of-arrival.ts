// `push` stores the results in the order in which the calls end.
export async function mapLimited<T, R>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  let hasFailed = false;

  async function worker(): Promise<void> {
    while (next < items.length && !hasFailed) {
      const index = next++;
      try {
        results.push(await work(items[index]));
      } catch (error) {
        hasFailed = true;
        throw error;
      }
    }
  }
  await Promise.all(items.slice(0, limit).map(worker));
  return results;
}
