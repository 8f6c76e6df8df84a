// `item: T` limits only callers that are type-checked. Old scripts can call
// `push` with anything.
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
    this.#old.push(item);
  }

  pop(): T {
    if (this.depth === 0) throw new RangeError('The stack is empty');
    const top: unknown = this.#old.peek();
    if (!this.#isItem(top)) throw new TypeError('Not an item');
    this.#old.pop();
    return top;
  }
}
