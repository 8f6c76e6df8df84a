// Without `await`, the `try` has ended before the promise rejects.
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
      return call();
    } catch (error) {
      if (!isTemporary(error)) throw error;
    }
    await sleep(pause);
  }
  return call();
}
