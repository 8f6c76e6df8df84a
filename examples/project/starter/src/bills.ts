import type { Trip } from './trips.js';

export function billFor(rider: string, trips: readonly Trip[]): number {
  throw new Error('Not written yet');
}
