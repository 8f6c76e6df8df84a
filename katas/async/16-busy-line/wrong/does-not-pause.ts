// `sleep` only makes a promise. It takes `await` to wait for it.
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
    } catch (error) {
      if (!isTemporary(error)) throw error;
    }
    sleep(pause);
  }
  return call();
}
