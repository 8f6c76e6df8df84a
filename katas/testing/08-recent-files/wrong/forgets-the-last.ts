// Forgetting a name that is not listed has an effect.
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
    this.#names = this.#names.toSpliced(this.#names.indexOf(name), 1);
  }

  list(): readonly string[] {
    return this.#names;
  }
}
