import type { Trip } from './trip.js';

export function parseTrip(line: string): Trip | undefined {
  const [town, minutes = '', bay] = line.split(',');
  if (!town || !/^\d+$/.test(minutes)) return undefined;
  const trip = { town, minutes: Number(minutes) };
  return bay ? { ...trip, bay } : trip;
}
