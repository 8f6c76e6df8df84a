// `forget` can remove more than one name.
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
    const index = this.#names.indexOf(name);
    if (index >= 0) this.#names = this.#names.slice(0, index);
  }

  list(): readonly string[] {
    return this.#names;
  }
}
