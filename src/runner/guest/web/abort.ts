import { Event, EventTarget } from './events.js';

const reasons = new WeakMap<AbortSignal, { reason: unknown }>();
const dependents = new WeakMap<AbortSignal, AbortSignal[]>();

function abort(
  signal: AbortSignal,
  reason: unknown = new DOMException('This operation was aborted', 'AbortError'),
): AbortSignal {
  if (reasons.has(signal)) return signal;
  reasons.set(signal, { reason });
  signal.dispatchEvent(new Event('abort'));
  for (const dependent of dependents.get(signal) ?? []) abort(dependent, reason);
  return signal;
}

export class AbortSignal extends EventTarget {
  #onAbort: ((event: Event) => void) | null = null;

  static abort(reason?: unknown): AbortSignal {
    return abort(new AbortSignal(), reason);
  }
  static timeout(delay: number): AbortSignal {
    const signal = new AbortSignal();
    setTimeout(
      () => abort(signal, new DOMException('The operation was aborted due to timeout', 'TimeoutError')),
      delay,
    );
    return signal;
  }
  static any(sources: Iterable<AbortSignal>): AbortSignal {
    const signal = new AbortSignal();
    for (const source of sources) {
      if (source.aborted) return abort(signal, source.reason);
      dependents.set(source, [...(dependents.get(source) ?? []), signal]);
    }
    return signal;
  }

  get aborted(): boolean {
    return reasons.has(this);
  }
  get reason(): unknown {
    return reasons.get(this)?.reason;
  }
  get onabort(): ((event: Event) => void) | null {
    return this.#onAbort;
  }
  set onabort(listener: ((event: Event) => void) | null) {
    if (this.#onAbort) this.removeEventListener('abort', this.#onAbort);
    this.#onAbort = listener;
    this.addEventListener('abort', listener);
  }
  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }
}

export class AbortController {
  #signal = new AbortSignal();

  get signal(): AbortSignal {
    return this.#signal;
  }
  abort(reason?: unknown): void {
    abort(this.#signal, reason);
  }
}
