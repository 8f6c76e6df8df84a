// `depth` has a getter and no setter, so assigning to it throws. Only
// `readonly` tells the compiler so.
import * as legacy from './legacy.js';

export interface Stack<T> {
  depth: number;
  push(item: T): number;
  pop(): T | null;
  peek(): T | undefined;
  each(visit: (item: T, fromTop: number) => void): void;
}

export const createStack: <T>(first?: readonly T[]) => Stack<T> =
  legacy.createStack;
