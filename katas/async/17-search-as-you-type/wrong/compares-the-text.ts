// The same text can be typed again, so it does not identify a key press.
export function searchBox(
  search: (text: string) => Promise<string>,
  show: (result: string) => void,
  quietMs: number,
): (text: string) => void {
  let timer: number | undefined;
  let latest = '';
  return (text) => {
    latest = text;
    clearTimeout(timer);
    const mine = setTimeout(async () => {
      const result = await search(text).catch(() => 'Search failed');
      if (text === latest) show(result);
    }, quietMs);
    timer = mine;
  };
}
