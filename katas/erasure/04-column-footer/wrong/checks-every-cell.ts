// `every` is true for an empty array, so empty text now passes for
// numbers. No look at the cells can tell two empty columns apart.
export interface Column<T> {
  readonly cells: readonly T[];
}

export function numberColumn(cells: readonly number[]): Column<number> {
  return { cells };
}

export function textColumn(cells: readonly string[]): Column<string> {
  return { cells };
}

export function footer(column: Column<number | string>): string {
  const { cells } = column;
  const isNumeric = cells.every((cell) => typeof cell === 'number');
  if (!isNumeric) return `count ${cells.length}`;
  return `total ${cells.map(Number).reduce((sum, n) => sum + n, 0)}`;
}
