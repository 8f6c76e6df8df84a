// A target typed with `T` refuses an array of a supertype, which is safe, and
// accepts one of a subtype, which is not.
interface Link<T> {
  readonly edit: T;
  readonly older: Link<T> | undefined;
}

type Target<Slot> = Slot[] | ((length: number) => Slot[]);

export class History<T> implements Iterable<T> {
  #newest: Link<T> | undefined;

  record(edit: T): void {
    this.#newest = { edit, older: this.#newest };
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let link = this.#newest; link; link = link.older) {
      yield link.edit;
    }
  }

  toArray(): T[];
  toArray(into: Target<T | null>): (T | null)[];
  toArray(into?: Target<unknown>): unknown[] {
    const edits = [...this];
    const target =
      typeof into === 'function' ? into(edits.length) : into;
    if (!target || target.length < edits.length) return edits;
    edits.forEach((edit, i) => (target[i] = edit));
    if (edits.length < target.length) target[edits.length] = null;
    return target;
  }
}
