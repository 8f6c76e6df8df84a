// The cause may have a cause of its own.
export function during<T>(task: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${task} failed`, { cause });
  }
}

export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause === undefined) return error.message;
  const { cause } = error;
  return `${error.message}: ${cause instanceof Error ? cause.message : cause}`;
}
