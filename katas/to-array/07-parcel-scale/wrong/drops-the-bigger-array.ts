// The returned array is read but not kept, so every long belt has to allocate
// again.
import type { Belt } from './belt.js';

export class Scale {
  #buffer: (number | null)[];

  constructor(buffer: (number | null)[]) {
    this.#buffer = buffer;
  }

  weigh(belt: Belt): number {
    const weights = belt.toArray(this.#buffer);
    let total = 0;
    for (const weight of weights) {
      if (weight === null) break;
      total += weight;
    }
    return total;
  }
}
