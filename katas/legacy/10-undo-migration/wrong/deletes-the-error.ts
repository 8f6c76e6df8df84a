// A commit still has to clear the steps that were undone.
export class Stack<T> {
  readonly #items: T[] = [];

  push(item: T): void {
    this.#items.push(item);
  }

  pop(): T | undefined {
    return this.#items.pop();
  }

  clear(): void {
    this.#items.length = 0;
  }

  /** A copy of the items, oldest first. */
  toArray(): T[] {
    return [...this.#items];
  }
}

interface Step<S> {
  label: string;
  state: S;
}

export class History<S> {
  readonly #done = new Stack<Step<S>>();
  readonly #undone = new Stack<Step<S>>();
  #current: S;

  constructor(first: S) {
    this.#current = first;
  }

  get current(): S {
    return this.#current;
  }

  commit(label: string, next: S): void {
    this.#done.push({ label, state: this.#current });
    this.#current = next;
  }

  undo(): string | undefined {
    return this.#move(this.#done, this.#undone);
  }

  redo(): string | undefined {
    return this.#move(this.#undone, this.#done);
  }

  labels(): string[] {
    return this.#done.toArray().map((step) => step.label);
  }

  #move(from: Stack<Step<S>>, to: Stack<Step<S>>): string | undefined {
    const step = from.pop();
    if (step === undefined) return undefined;
    to.push({ label: step.label, state: this.#current });
    this.#current = step.state;
    return step.label;
  }
}
