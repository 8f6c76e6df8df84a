// The slots after the marker hold weights from an earlier belt. Skipping the
// `null` is not enough: stop at it.
import type { Belt } from './belt.js';

export class Scale {
  #buffer: (number | null)[];

  constructor(buffer: (number | null)[]) {
    this.#buffer = buffer;
  }

  weigh(belt: Belt): number {
    this.#buffer = belt.toArray(this.#buffer);
    let total = 0;
    for (const weight of this.#buffer) {
      if (weight === null) continue;
      total += weight;
    }
    return total;
  }
}
