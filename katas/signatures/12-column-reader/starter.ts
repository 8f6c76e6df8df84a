export function readRow(
  line: string,
  ...parsers: ((cell: string) => unknown)[]
): unknown[] {
  const cells = line.split(',');
  return parsers.map((parse, i) => parse(cells[i]));
}

export function reader() {
  // Return an object with `column` and `read`.
}
