// The index starts at 0, and the list at 1.
export abstract class Layout {
  protected abstract marker(index: number): string;

  print(items: string[]): string {
    return items.map((item, i) => `${this.marker(i)} ${item}`).join('\n');
  }
}

export class Numbered extends Layout {
  protected override marker(index: number): string {
    return `${index}.`;
  }
}

export class Bullets extends Layout {
  constructor(private symbol: string) {
    super();
  }

  protected override marker(): string {
    return this.symbol;
  }
}
