export class Stack<T = any> {
  readonly #items: T[] = [];

  push(item: T): void {
    this.#items.push(item);
  }

  pop(): T {
    return this.#items.pop()!;
  }

  clear(): void {
    this.#items.length = 0;
  }

  /** A copy of the items, oldest first. */
  toArray(): T[] {
    return [...this.#items];
  }
}

export class History {
  readonly #done: Stack = new Stack();
  readonly #undone: any = new Stack();
  #current: any;

  constructor(first: any) {
    this.#current = first;
  }

  get current(): any {
    return this.#current;
  }

  commit(label: string, next: any): void {
    this.#done.push({ label, state: this.#current });
    this.#undone.length = 0;
    this.#current = next;
  }

  undo(): string | undefined {
    const step = this.#done.pop();
    this.#undone.push({ label: step.label, state: this.#current });
    this.#current = step.state;
    return step.label;
  }

  redo(): string | undefined {
    const step = this.#undone.pop();
    if (step === undefined) return undefined;
    this.#done.push(this.#current);
    this.#current = step.state;
    return step.label;
  }

  labels(): string[] {
    return this.#done.toArray().map((step) => step.label as string);
  }
}
