function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export async function retry<T>(
  call: () => Promise<T>,
  pauses: readonly number[],
  isTemporary: (error: unknown) => boolean,
): Promise<T> {
  const answer = call();
  for (const pause of pauses) {
    try {
      return await answer;
    } catch {
      await sleep(pause);
    }
  }
  return answer;
}
