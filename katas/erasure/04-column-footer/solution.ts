interface NumberColumn {
  readonly kind: 'number';
  readonly cells: readonly number[];
}

interface TextColumn {
  readonly kind: 'text';
  readonly cells: readonly string[];
}

export function numberColumn(cells: readonly number[]): NumberColumn {
  return { kind: 'number', cells };
}

export function textColumn(cells: readonly string[]): TextColumn {
  return { kind: 'text', cells };
}

export function footer(column: NumberColumn | TextColumn): string {
  if (column.kind === 'text') return `count ${column.cells.length}`;
  return `total ${column.cells.reduce((sum, n) => sum + n, 0)}`;
}
