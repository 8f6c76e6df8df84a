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
  const broken: string[] = [];
  for (const page of await load(home, signal)) {
    await load(page, signal).catch(() => broken.push(page));
  }
  return broken;
}
