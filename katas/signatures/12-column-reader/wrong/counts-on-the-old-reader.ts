// `column` changes the reader that it was called on, so that reader no longer
// matches its own type and cannot be used again.
class Reader<Row extends unknown[]> {
  #width: number;
  readonly #convert: (cells: string[]) => Row;

  constructor(width: number, convert: (cells: string[]) => Row) {
    this.#width = width;
    this.#convert = convert;
  }

  column<T>(parse: (cell: string) => T): Reader<[...Row, T]> {
    const index = this.#width++;
    return new Reader<[...Row, T]>(this.#width, (cells) => [
      ...this.#convert(cells),
      parse(cells[index]),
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
