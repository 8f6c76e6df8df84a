// A page can be found again before it has loaded. Mark it when you find it.
export type Load = (
  page: string,
  signal: AbortSignal,
) => Promise<readonly string[]>;

export async function brokenLinks(
  home: string,
  load: Load,
  limit: number,
  signal: AbortSignal,
): Promise<string[]> {
  const found = new Set([home]);
  const waiting = [home];
  const running = new Set<Promise<unknown>>();
  const broken: string[] = [];

  async function visit(page: string): Promise<void> {
    try {
      for (const link of await load(page, signal)) {
        if (!found.has(link)) waiting.push(link);
      }
      found.add(page);
    } catch {
      broken.push(page);
    }
  }

  function fillPlaces(): void {
    while (running.size < limit && !signal.aborted) {
      const page = waiting.shift();
      if (page === undefined) return;
      const job: Promise<unknown> = visit(page).then(() => running.delete(job));
      running.add(job);
    }
  }

  fillPlaces();
  while (running.size > 0) {
    await Promise.race(running);
    fillPlaces();
  }
  signal.throwIfAborted();
  return broken.sort();
}
