export async function install(
  parts: readonly string[],
  send: (part: string) => Promise<number>,
): Promise<number> {
  let total = 0;
  for (const part of parts) {
    total += await send(part);
  }
  return total;
}
