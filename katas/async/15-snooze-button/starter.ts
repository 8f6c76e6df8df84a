export function snooze(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
