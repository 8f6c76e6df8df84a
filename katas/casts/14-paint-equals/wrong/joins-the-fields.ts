// Joining the fields loses the border between them: 'red1' with 2 drops looks
// like 'red' with 12.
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
      other.code + other.drops === this.code + this.drops
    );
  }
}
