export function searchBox(
  search: (text: string) => Promise<string>,
  show: (result: string) => void,
  quietMs: number,
): (text: string) => void {
  return (text) => {
    setTimeout(async () => show(await search(text)), quietMs);
  };
}
