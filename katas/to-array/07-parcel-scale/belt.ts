export class Belt {
  readonly #weights: number[];

  constructor(...weights: number[]) {
    this.#weights = weights;
  }

  toArray(target: (number | null)[]): (number | null)[] {
    if (target.length < this.#weights.length) return [...this.#weights];
    let next = 0;
    for (const weight of this.#weights) target[next++] = weight;
    if (next < target.length) target[next] = null;
    return target;
  }
}
