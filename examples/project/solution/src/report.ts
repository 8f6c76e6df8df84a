import { readFileSync } from 'node:fs';
import { billFor } from './bills.js';
import { parseTrips } from './trips.js';

export function reportOn(path: string): string[] {
  const trips = parseTrips(readFileSync(path, 'utf8'));
  const riders = [...new Set(trips.map(({ rider }) => rider))].sort();
  return riders.map((rider) => `${rider}: ${billFor(rider, trips)}`);
}
