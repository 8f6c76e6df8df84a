export async function install(
  parts: readonly string[],
  send: (part: string) => Promise<number>,
): Promise<number> {
  let total = 0;
  parts.forEach(async (part) => {
    total += await send(part);
  });
  return total;
}
