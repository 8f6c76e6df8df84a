// A name that is opened again is listed twice.
export class RecentFiles {
  #names: string[] = [];
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  open(name: string): void {
    const others = this.#names;
    this.#names = [name, ...others].slice(0, this.#limit);
  }

  forget(name: string): void {
    this.#names = this.#names.filter((other) => other !== name);
  }

  list(): readonly string[] {
    return this.#names;
  }
}
