// An override replaces the inherited method. Unless it calls `super.equals`,
// the code is never compared.
export class Paint {
  constructor(readonly code: string) {}

  equals(other: unknown): boolean {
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

  override equals(other: unknown): boolean {
    return (
      other instanceof Tinted &&
      other.drops === this.drops
    );
  }
}
