// When the time is over, the listener is still on the signal.
export function snooze(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(() => {
      resolve();
    }, ms);
    function cancel(): void {
      signal?.removeEventListener('abort', cancel);
      clearTimeout(timer);
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', cancel);
  });
}
