import { Trip } from './trip.js';

export function parseTrip(line: string): Trip | undefined {
  const [town, minutes, bay] = line.split(',');
  return { town, minutes: Number(minutes), bay };
}
