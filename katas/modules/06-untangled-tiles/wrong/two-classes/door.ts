// A copy of the base class is another class, and `instanceof` can tell.
class Tile {
  constructor(readonly symbol: string) {}

  canEnter(): boolean {
    return this.symbol === '.';
  }
}

export class Door extends Tile {
  isOpen = false;

  override canEnter(): boolean {
    return this.isOpen;
  }
}
