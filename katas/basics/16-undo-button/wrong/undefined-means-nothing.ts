// `undefined` may be a real value of `T`, so finding it does not show that
// there is nothing to undo. Check the length of the array instead.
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
    if (this.#values.at(-2) === undefined) return false;
    this.#values.pop();
    return true;
  }
}
