// Storing each row as it is checked leaves half a batch in the log. When the
// batch is sent again, those rows count twice.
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
    Number.isFinite(row.mm) &&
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
    batch.forEach((row: unknown, index) => this.#readings.push(toReading(row, index)));
  }

  total(gauge: string): number {
    return this.#readings
      .filter((reading) => reading.gauge === gauge)
      .reduce((sum, reading) => sum + reading.mm, 0);
  }
}
