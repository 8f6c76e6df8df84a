export abstract class Board {
  readonly cells: string[];

  constructor(count: number) {
    this.cells = Array.from({ length: count }, () => '.');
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
