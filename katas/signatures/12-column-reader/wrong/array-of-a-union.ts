// Collecting the column types in a union forgets which is where. The row type
// has to be a tuple that grows by one place with each column.
class Reader<Cell> {
  constructor(private readonly parsers: ((cell: string) => Cell)[]) {}

  column<T>(parse: (cell: string) => T): Reader<Cell | T> {
    return new Reader<Cell | T>([...this.parsers, parse]);
  }

  read(line: string): Cell[] {
    const cells = line.split(',');
    if (cells.length !== this.parsers.length) throw new RangeError('Wrong number of cells');
    return this.parsers.map((parse, i) => parse(cells[i]));
  }
}

export function reader(): Reader<never> {
  return new Reader<never>([]);
}
