// Clearing the timer does not stop a search that has already started.
export function searchBox(
  search: (text: string) => Promise<string>,
  show: (result: string) => void,
  quietMs: number,
): (text: string) => void {
  let timer: number | undefined;
  return (text) => {
    clearTimeout(timer);
    const mine = setTimeout(async () => {
      const result = await search(text).catch(() => 'Search failed');
      show(result);
    }, quietMs);
    timer = mine;
  };
}
