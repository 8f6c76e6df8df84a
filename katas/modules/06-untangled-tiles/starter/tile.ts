import { Door } from './door.js';

export class Tile {
  constructor(readonly symbol: string) {}

  canEnter(): boolean {
    return this.symbol === '.';
  }
}

export function parseTile(symbol: string): Tile {
  return symbol === '+' ? new Door(symbol) : new Tile(symbol);
}
