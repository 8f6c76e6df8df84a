export class Undoable {
  readonly #past: string[] = [];
  #value: string;

  constructor(first: string) {
    this.#value = first;
  }

  get value(): string {
    return this.#value;
  }

  set(next: string): void {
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
