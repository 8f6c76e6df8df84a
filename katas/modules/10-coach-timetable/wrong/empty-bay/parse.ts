// A default satisfies the compiler, but an empty bay is not an absent one.
import type { Trip } from './trip.js';

export function parseTrip(line: string): Trip | undefined {
  const [town, minutes = '', bay = ''] = line.split(',');
  if (!town || !/^\d+$/.test(minutes)) return undefined;
  return { town, minutes: Number(minutes), bay };
}
