type Listener = ((event: Event) => void) | { handleEvent(event: Event): void };

interface Options {
  once?: boolean;
  signal?: EventTarget & { aborted: boolean };
}

/** These travel as rejections, and are none. */
export const thrownByListeners: Set<unknown> = new Set();

const targets = new WeakMap<Event, EventTarget>();
const stopped = new WeakSet<Event>();

export class Event {
  #type: string;
  #isCancelable: boolean;
  #isPrevented = false;

  constructor(type: string, options?: { cancelable?: boolean }) {
    this.#type = String(type);
    this.#isCancelable = Boolean(options?.cancelable);
  }
  get type(): string {
    return this.#type;
  }
  get cancelable(): boolean {
    return this.#isCancelable;
  }
  get defaultPrevented(): boolean {
    return this.#isPrevented;
  }
  get target(): EventTarget | null {
    return targets.get(this) ?? null;
  }
  get currentTarget(): EventTarget | null {
    return this.target;
  }
  preventDefault(): void {
    this.#isPrevented = this.#isCancelable;
  }
  stopPropagation(): void {}
  stopImmediatePropagation(): void {
    stopped.add(this);
  }
}

export class CustomEvent extends Event {
  #detail: unknown;

  constructor(type: string, options?: { cancelable?: boolean; detail?: unknown }) {
    super(type, options);
    this.#detail = options?.detail ?? null;
  }
  get detail(): unknown {
    return this.#detail;
  }
}

export class EventTarget {
  #entries: { type: string; listener: Listener; once: boolean }[] = [];

  addEventListener(type: string, listener: Listener | null, options?: Options): void {
    if (!listener || options?.signal?.aborted) return;
    for (const entry of this.#entries) if (entry.type === type && entry.listener === listener) return;
    this.#entries = [...this.#entries, { type, listener, once: Boolean(options?.once) }];
    options?.signal?.addEventListener('abort', () => this.removeEventListener(type, listener));
  }

  removeEventListener(type: string, listener: Listener): void {
    this.#entries = this.#entries.filter((entry) => entry.type !== type || entry.listener !== listener);
  }

  dispatchEvent(event: Event): boolean {
    targets.set(event, this);
    for (const entry of this.#entries) {
      const { type, listener, once } = entry;
      if (type !== event.type || stopped.has(event) || !this.#entries.includes(entry)) continue;
      if (once) this.removeEventListener(type, listener);
      try {
        if (typeof listener === 'function') listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        // As in Node, it is uncaught, and the other listeners still run.
        thrownByListeners.add(error);
        void Promise.reject(error);
      }
    }
    return !event.defaultPrevented;
  }
}
