// One interface for both kinds forgets which cells go with which tag.
// Give each tag an interface of its own.
interface Column {
  readonly kind: 'number' | 'text';
  readonly cells: readonly (number | string)[];
}

export function numberColumn(cells: readonly number[]): Column {
  return { kind: 'number', cells };
}

export function textColumn(cells: readonly string[]): Column {
  return { kind: 'text', cells };
}

export function footer({ kind, cells }: Column): string {
  if (kind === 'text') return `count ${cells.length}`;
  return `total ${cells.map(Number).reduce((sum, n) => sum + n, 0)}`;
}
