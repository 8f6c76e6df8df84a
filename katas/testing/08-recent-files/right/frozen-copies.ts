// Each call of `list()` returns a new array, which cannot be changed.
export class RecentFiles {
  #names: string[] = [];
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  open(name: string): void {
    const others = this.#names.filter((other) => other !== name);
    this.#names = [name, ...others].slice(0, this.#limit);
  }

  forget(name: string): void {
    this.#names = this.#names.filter((other) => other !== name);
  }

  list(): readonly string[] {
    return Object.freeze([...this.#names]);
  }
}
