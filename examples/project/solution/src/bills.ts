import { fareFor } from './fares.js';
import type { Trip } from './trips.js';

export function billFor(rider: string, trips: readonly Trip[]): number {
  return trips.filter((trip) => trip.rider === rider).reduce((sum, { minutes }) => sum + fareFor(minutes), 0);
}
