// `Number` accepts more than digits: the empty string is 0.
import type { Trip } from './trip.js';

export function parseTrip(line: string): Trip | undefined {
  const [town, minutes = '', bay] = line.split(',');
  if (!town || Number.isNaN(Number(minutes))) return undefined;
  const trip = { town, minutes: Number(minutes) };
  return bay ? { ...trip, bay } : trip;
}
