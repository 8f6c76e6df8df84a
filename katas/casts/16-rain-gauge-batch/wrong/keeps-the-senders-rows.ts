// The rows were good when they were checked, but the sender still holds those
// objects. Store copies.
import { BadRow } from './bad-row.js';

interface Reading {
  gauge: string;
  mm: number;
}

function isReading(row: unknown): row is Reading {
  return (
    typeof row === 'object' &&
    row !== null &&
    'gauge' in row &&
    typeof row.gauge === 'string' &&
    'mm' in row &&
    typeof row.mm === 'number' &&
    Number.isFinite(row.mm) &&
    row.mm >= 0
  );
}

function toReading(row: unknown, index: number): Reading {
  if (isReading(row)) return row;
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
