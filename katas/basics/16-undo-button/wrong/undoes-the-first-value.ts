// The first value is not a change, so it cannot be undone. Without it there is
// no current value at all.
export class Undoable<T> {
  // Never empty: the last item is the current value.
  readonly #values: T[];

  constructor(first: T) {
    this.#values = [first];
  }

  get value(): T {
    return this.#values[this.#values.length - 1];
  }

  set(next: T): void {
    this.#values.push(next);
  }

  undo(): boolean {
    if (this.#values.length === 0) return false;
    this.#values.pop();
    return true;
  }
}
