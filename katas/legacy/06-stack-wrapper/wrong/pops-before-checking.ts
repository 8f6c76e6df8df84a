// By the time the guard refuses the item, it has been taken off the stack, and
// its owner has lost it.
import type { OldStack } from './legacy.js';

export class CheckedStack<T> {
  readonly #old: OldStack;
  readonly #isItem: (value: unknown) => value is T;

  constructor(old: OldStack, isItem: (value: unknown) => value is T) {
    this.#old = old;
    this.#isItem = isItem;
  }

  get depth(): number {
    return this.#old.depth;
  }

  push(item: T): void {
    if (!this.#isItem(item)) throw new TypeError('Not an item');
    this.#old.push(item);
  }

  pop(): T {
    if (this.depth === 0) throw new RangeError('The stack is empty');
    const top: unknown = this.#old.pop();
    if (!this.#isItem(top)) throw new TypeError('Not an item');
    return top;
  }
}
