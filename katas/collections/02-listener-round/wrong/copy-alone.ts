// A copy still holds a listener that was removed during the round, so it is
// called after its removal.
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
    for (const listener of [...this.#listeners]) {
      listener(value);
    }
  }
}
