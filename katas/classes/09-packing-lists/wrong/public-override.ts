// An override does not inherit `protected`. Without the word it is public.
export abstract class Layout {
  protected abstract marker(index: number): string;

  print(items: string[]): string {
    return items.map((item, i) => `${this.marker(i)} ${item}`).join('\n');
  }
}

export class Numbered extends Layout {
  override marker(index: number): string {
    return `${index + 1}.`;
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
