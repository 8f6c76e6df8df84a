// A function that calls the library's is a wrapper. Give the existing function
// a type instead, with an annotated `const`.
import * as legacy from './legacy.js';

export interface Stack<T> {
  readonly depth: number;
  push(item: T): number;
  pop(): T | null;
  peek(): T | undefined;
  each(visit: (item: T, fromTop: number) => void): void;
}

export function createStack<T>(first?: readonly T[]): Stack<T> {
  return legacy.createStack(first);
}
