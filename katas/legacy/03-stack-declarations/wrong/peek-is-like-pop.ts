// `peek` and `pop` look alike, but for an empty stack one gives `undefined` and
// the other `null`. A declaration has to follow the code.
import * as legacy from './legacy.js';

export interface Stack<T> {
  readonly depth: number;
  push(item: T): number;
  pop(): T | null;
  peek(): T | null;
  each(visit: (item: T, fromTop: number) => void): void;
}

export const createStack: <T>(first?: readonly T[]) => Stack<T> =
  legacy.createStack;
