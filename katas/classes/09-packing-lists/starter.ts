export class Layout {
  marker(index: number): string {
    throw new Error('A subclass must supply this');
  }

  print(items: string[]): string {
    return items.map((item, i) => `${this.marker(i)} ${item}`).join('\n');
  }
}

export class Numbered extends Layout {}

export class Bullets extends Layout {}
