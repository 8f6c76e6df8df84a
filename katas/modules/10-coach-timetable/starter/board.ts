import { parseTrip } from './parse.js';
import { quickest } from './quickest.js';

export default function board(lines: readonly string[]): string {
  const trips = lines.map(parseTrip).filter((trip) => trip !== undefined);
  const best = quickest(trips);
  if (best.bay !== undefined) return `${best.town}, bay ${best.bay}`;
}
