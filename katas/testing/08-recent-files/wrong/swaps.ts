// Opening an old name again disturbs the order of the others.
export class RecentFiles {
  #names: string[] = [];
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  open(name: string): void {
    const index = this.#names.indexOf(name);
    if (index >= 0) {
      this.#names = this.#names.with(index, this.#names[0]).with(0, name);
      return;
    }
    const others = this.#names.filter((other) => other !== name);
    this.#names = [name, ...others].slice(0, this.#limit);
  }

  forget(name: string): void {
    this.#names = this.#names.filter((other) => other !== name);
  }

  list(): readonly string[] {
    return this.#names;
  }
}
