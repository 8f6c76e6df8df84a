import { Trip } from './trip.js';

export function quickest(trips: readonly Trip[]): Trip {
  let best = trips[0];
  for (const trip of trips) {
    if (trip.minutes < best.minutes) best = trip;
  }
  return best;
}
