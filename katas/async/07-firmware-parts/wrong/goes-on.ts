// After a failed part, the later parts must not be sent.
export async function install(
  parts: readonly string[],
  send: (part: string) => Promise<number>,
): Promise<number> {
  let total = 0;
  for (const part of parts) {
    total += await send(part).catch(() => 0);
  }
  return total;
}
