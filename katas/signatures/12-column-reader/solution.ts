class Reader<Row extends unknown[]> {
  readonly #width: number;
  readonly #convert: (cells: string[]) => Row;

  constructor(width: number, convert: (cells: string[]) => Row) {
    this.#width = width;
    this.#convert = convert;
  }

  column<T>(parse: (cell: string) => T): Reader<[...Row, T]> {
    return new Reader<[...Row, T]>(this.#width + 1, (cells) => [
      ...this.#convert(cells),
      parse(cells[this.#width]),
    ]);
  }

  read(line: string): Row {
    const cells = line.split(',');
    if (cells.length !== this.#width) {
      throw new RangeError(`Expected ${this.#width} cells`);
    }
    return this.#convert(cells);
  }
}

export function reader(): Reader<[]> {
  return new Reader<[]>(0, () => []);
}
