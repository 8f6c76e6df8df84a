// A Tinted is an `instanceof Paint` too, so the plain paint says "equal" while
// the tinted one says "not equal".
export class Paint {
  constructor(readonly code: string) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Paint &&
      other.code === this.code
    );
  }
}

export class Tinted extends Paint {
  constructor(
    code: string,
    readonly drops: number,
  ) {
    super(code);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Tinted &&
      super.equals(other) &&
      other.drops === this.drops
    );
  }
}
