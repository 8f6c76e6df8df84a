// This getter makes a new array on every read, so moves are lost.
export abstract class Board {
  constructor(private count: number) {}

  get cells(): string[] {
    return Array.from({ length: this.count }, () => '.');
  }
}

export class SquareBoard extends Board {
  constructor(readonly side: number) {
    super(side * side);
  }
}

export class StripBoard extends Board {
  constructor(readonly length: number) {
    super(length);
  }
}
