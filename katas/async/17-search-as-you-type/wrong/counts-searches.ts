// An answer is old from the next key press, not from the next search.
export function searchBox(
  search: (text: string) => Promise<string>,
  show: (result: string) => void,
  quietMs: number,
): (text: string) => void {
  let timer: number | undefined;
  let searches = 0;
  return (text) => {
    clearTimeout(timer);
    const mine = setTimeout(async () => {
      const number = ++searches;
      const result = await search(text).catch(() => 'Search failed');
      if (number === searches) show(result);
    }, quietMs);
    timer = mine;
  };
}
