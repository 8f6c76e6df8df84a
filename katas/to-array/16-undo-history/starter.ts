interface Link<T> {
  readonly edit: T;
  readonly older: Link<T> | undefined;
}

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

  toArray(target: (T | null)[] = []): (T | null)[] {
    target.push(...this);
    return target;
  }
}
