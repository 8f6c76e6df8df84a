export function during<T>(task: string, work: () => T): T {
  try {
    return work();
  } catch {
    throw new Error(`${task} failed`);
  }
}

export function explain(error: unknown): string {
  return String(error);
}
