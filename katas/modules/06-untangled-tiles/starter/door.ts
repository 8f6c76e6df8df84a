import { Tile } from './tile.js';

export class Door extends Tile {
  isOpen = false;

  override canEnter(): boolean {
    return this.isOpen;
  }
}
