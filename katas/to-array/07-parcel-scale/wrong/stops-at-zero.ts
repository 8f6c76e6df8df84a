// `!weight` is true for 0 as well as for `null`, so a weightless parcel is
// taken for the end.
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
      if (!weight) break;
      total += weight;
    }
    return total;
  }
}
