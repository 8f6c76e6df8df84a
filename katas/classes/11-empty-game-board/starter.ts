export abstract class Board {
  readonly cells: string[] = Array.from({ length: this.count() }, () => '.');

  protected abstract count(): number;
}

export class SquareBoard extends Board {
  constructor(readonly side: number) {
    super();
  }

  protected override count(): number {
    return this.side * this.side;
  }
}

export class StripBoard extends Board {
  constructor(readonly length: number) {
    super();
  }

  protected override count(): number {
    return this.length;
  }
}
