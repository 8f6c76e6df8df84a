// `map` starts every part before the first has arrived.
export async function install(
  parts: readonly string[],
  send: (part: string) => Promise<number>,
): Promise<number> {
  const sizes = await Promise.all(parts.map((part) => send(part)));
  return sizes.reduce((total, size) => total + size, 0);
}
