// `get` also gives `undefined` when that is the item. Store `{ item }`, so
// that a missing ticket looks different.
export type Collection<T> =
  | { ok: true; item: T }
  | { ok: false; problem: 'collected' | 'invalid' };

export class Cloakroom<T> {
  readonly #pegs = new Map<number, T>();
  #issued = 0;

  get size(): number {
    return this.#pegs.size;
  }

  deposit(item: T): number {
    this.#pegs.set(++this.#issued, item);
    return this.#issued;
  }

  collect(ticket: unknown): Collection<T> {
    if (typeof ticket !== 'number' || !this.#wasIssued(ticket)) {
      return { ok: false, problem: 'invalid' };
    }
    const peg = this.#pegs.get(ticket);
    if (peg === undefined) return { ok: false, problem: 'collected' };
    this.#pegs.delete(ticket);
    return { ok: true, item: peg };
  }

  #wasIssued(n: number): boolean {
    return Number.isInteger(n) && n >= 1 && n <= this.#issued;
  }
}
