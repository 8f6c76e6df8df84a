import { Tile } from './base.js';
import { Door } from './door.js';

export { Tile } from './base.js';

export function parseTile(symbol: string): Tile {
  return symbol === '+' ? new Door(symbol) : new Tile(symbol);
}
