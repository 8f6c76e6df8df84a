// Rejecting the promise does not stop its timer.
export function snooze(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    setTimeout(() => {
      signal?.removeEventListener('abort', cancel);
      resolve();
    }, ms);
    function cancel(): void {
      signal?.removeEventListener('abort', cancel);
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', cancel);
  });
}
