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
  if (typeof cells[0] !== 'number') return `count ${cells.length}`;
  return `total ${cells.map(Number).reduce((sum, n) => sum + n, 0)}`;
}
