import type { EventEmitter } from './events.js';

export declare class Interface extends EventEmitter {
  on(event: 'line', listener: (line: string) => void): this;
  on(event: 'error', listener: (error: Error) => void): this;
  on(event: string | symbol, listener: () => void): this;
  close(): void;
  [Symbol.asyncIterator](): AsyncGenerator<string, undefined>;
}

export declare function createInterface(
  source: EventEmitter | { input: EventEmitter; crlfDelay?: number; terminal?: false },
): Interface;
export * as default from './readline.js';
