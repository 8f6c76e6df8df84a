import type { OldStack } from './legacy.js';

export class CheckedStack<T> {
  readonly #old: OldStack;

  constructor(old: OldStack, isItem: (value: unknown) => value is T) {
    this.#old = old;
  }

  get depth(): number {
    return this.#old.depth;
  }

  push(item: T): void {
    this.#old.push(item);
  }

  pop(): T {
    return this.#old.pop();
  }
}
