// `Infinity` is a number and is not negative, and one such reading ruins every
// later total.
import { BadRow } from './bad-row.js';

interface Reading {
  gauge: string;
  mm: number;
}

function toReading(row: unknown, index: number): Reading {
  if (
    typeof row === 'object' &&
    row !== null &&
    'gauge' in row &&
    typeof row.gauge === 'string' &&
    'mm' in row &&
    typeof row.mm === 'number' &&
    row.mm >= 0
  ) {
    return { gauge: row.gauge, mm: row.mm };
  }
  throw new BadRow(index);
}

export class RainLog {
  readonly #readings: Reading[] = [];

  add(batch: unknown): void {
    if (!Array.isArray(batch)) throw new TypeError('Not a batch');
    const checked = Array.from(batch, toReading);
    for (const reading of checked) this.#readings.push(reading);
  }

  total(gauge: string): number {
    return this.#readings
      .filter((reading) => reading.gauge === gauge)
      .reduce((sum, reading) => sum + reading.mm, 0);
  }
}
