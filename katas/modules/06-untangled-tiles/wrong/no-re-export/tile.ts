// Importing a name does not export it. Callers still look for it here.
import { Tile } from './base.js';
import { Door } from './door.js';

export function parseTile(symbol: string): Tile {
  return symbol === '+' ? new Door(symbol) : new Tile(symbol);
}
