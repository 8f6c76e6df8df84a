// A name that is opened again does not move.
export class RecentFiles {
  #names: string[] = [];
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  open(name: string): void {
    if (this.#names.includes(name)) return;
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
