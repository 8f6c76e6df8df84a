// `other is Paint` also claims that whatever is not equal is not a Paint,
// which is untrue of a paint with another code.
export class Paint {
  constructor(readonly code: string) {}

  equals(other: unknown): other is Paint {
    return (
      other instanceof Paint &&
      other.constructor === this.constructor &&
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

  override equals(other: unknown): other is Tinted {
    return (
      other instanceof Tinted &&
      super.equals(other) &&
      other.drops === this.drops
    );
  }
}
