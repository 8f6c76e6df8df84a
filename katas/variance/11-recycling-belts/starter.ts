import type { Belt } from './belt.js';

export type Source<T> = Belt<T>;
export type Sink<T> = Belt<T>;

export function transfer<T>(from: Belt<T>, to: Belt<T>): number {
  let moved = 0;
  while (true) {
    const item = from.take();
    if (item === undefined) break;
    to.put(item);
    moved++;
  }
  return moved;
}
