// An import runs before the rest of its file, wherever it stands.
export class Tile {
  constructor(readonly symbol: string) {}

  canEnter(): boolean {
    return this.symbol === '.';
  }
}

export function parseTile(symbol: string): Tile {
  return symbol === '+' ? new Door(symbol) : new Tile(symbol);
}

import { Door } from './door.js';
