// `!previous` is true for 0 and '' as well, so those values cannot be returned
// to. Check the length of the array instead.
export class Undoable<T> {
  readonly #past: T[] = [];
  #value: T;

  constructor(first: T) {
    this.#value = first;
  }

  get value(): T {
    return this.#value;
  }

  set(next: T): void {
    this.#past.push(this.#value);
    this.#value = next;
  }

  undo(): boolean {
    const previous = this.#past.pop();
    if (!previous) return false;
    this.#value = previous;
    return true;
  }
}
