import { Tile } from './base.js';

export class Door extends Tile {
  isOpen = false;

  override canEnter(): boolean {
    return this.isOpen;
  }
}
