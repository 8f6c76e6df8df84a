export class Paint {
  constructor(readonly code: string) {}

  equals(other: unknown): boolean {
    return (other as Paint).code === this.code;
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
    const { drops } = other as Tinted;
    return super.equals(other) && drops === this.drops;
  }
}
