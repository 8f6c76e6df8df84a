import type { Trip } from './trip.js';

export function quickest(trips: readonly Trip[]): Trip | undefined {
  let best: Trip | undefined;
  for (const trip of trips) {
    if (best === undefined || trip.minutes < best.minutes) best = trip;
  }
  return best;
}
