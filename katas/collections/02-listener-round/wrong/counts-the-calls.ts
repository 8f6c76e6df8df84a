// Stopping after the original number of calls is not the same as calling the
// original listeners: a new listener can take the turn of one that left.
type Listener<T> = (value: T) => void;

export class Signal<T> {
  readonly #listeners = new Set<Listener<T>>();

  on(listener: Listener<T>): void {
    this.#listeners.add(listener);
  }

  off(listener: Listener<T>): void {
    this.#listeners.delete(listener);
  }

  emit(value: T): void {
    let turns = this.#listeners.size;
    for (const listener of this.#listeners) {
      if (turns-- === 0) break;
      listener(value);
    }
  }
}
