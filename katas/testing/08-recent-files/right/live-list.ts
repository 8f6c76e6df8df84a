// An array from `list()` follows later changes.
export class RecentFiles {
  #names: string[] = [];

  constructor(private readonly limit: number) {}

  open(name: string): void {
    this.forget(name);
    if (this.#names.unshift(name) > this.limit) this.#names.pop();
  }

  forget(name: string): void {
    const index = this.#names.indexOf(name);
    if (index >= 0) this.#names.splice(index, 1);
  }

  list(): readonly string[] {
    return this.#names;
  }
}
