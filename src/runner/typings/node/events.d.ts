type Name = string | symbol;
type Listener = (...args: any[]) => void;

export declare class EventEmitter {
  on(event: Name, listener: Listener): this;
  once(event: Name, listener: Listener): this;
  off(event: Name, listener: Listener): this;
  addListener(event: Name, listener: Listener): this;
  prependListener(event: Name, listener: Listener): this;
  removeListener(event: Name, listener: Listener): this;
  removeAllListeners(event?: Name): this;
  emit(event: Name, ...args: unknown[]): boolean;
  listeners(event: Name): Listener[];
  listenerCount(event: Name): number;
  eventNames(): Name[];
  setMaxListeners(count: number): this;
  static once: typeof once;
  static EventEmitter: typeof EventEmitter;
}

export declare function once(emitter: EventEmitter, event: Name): Promise<unknown[]>;
export default EventEmitter;
