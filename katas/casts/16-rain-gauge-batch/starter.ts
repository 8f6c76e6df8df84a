import { BadRow } from './bad-row.js';

interface Reading {
  gauge: string;
  mm: number;
}

export class RainLog {
  readonly #readings: Reading[] = [];

  add(batch: unknown): void {
    this.#readings.push(...(batch as Reading[]));
  }

  total(gauge: string): number {
    return this.#readings
      .filter((reading) => reading.gauge === gauge)
      .reduce((sum, reading) => sum + reading.mm, 0);
  }
}
