import * as legacy from './legacy.js';

export interface Stack<T> {
  readonly depth: number;
  push(item: T): number;
  pop(): T | null;
  peek(): T | undefined;
  each(visit: (item: T, fromTop: number) => void): void;
}

export const createStack: <T>(first?: readonly T[]) => Stack<T> =
  legacy.createStack;
