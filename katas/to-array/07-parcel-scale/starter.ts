import type { Belt } from './belt.js';

export class Scale {
  #buffer: (number | null)[];

  constructor(buffer: (number | null)[]) {
    this.#buffer = buffer;
  }

  weigh(belt: Belt): number {
    belt.toArray(this.#buffer);
    let total = 0;
    for (const weight of this.#buffer) {
      total += weight ?? 0;
    }
    return total;
  }
}
