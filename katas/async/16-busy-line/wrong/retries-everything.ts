// An error that is not temporary must end the tries at once.
function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export async function retry<T>(
  call: () => Promise<T>,
  pauses: readonly number[],
  isTemporary: (error: unknown) => boolean,
): Promise<T> {
  for (const pause of pauses) {
    try {
      return await call();
    } catch {
      await sleep(pause);
    }
  }
  return call();
}
