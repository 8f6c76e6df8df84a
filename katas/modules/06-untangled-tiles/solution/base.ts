export class Tile {
  constructor(readonly symbol: string) {}

  canEnter(): boolean {
    return this.symbol === '.';
  }
}
