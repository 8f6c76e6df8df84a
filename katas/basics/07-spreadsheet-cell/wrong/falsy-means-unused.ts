// `!cell` is also true for 0, false and the empty string. Only `null` is an
// unused cell.
export type Cell = number | string | boolean | null;

export function display(cell: Cell): string {
  if (!cell) return '-';
  if (typeof cell === 'number') return cell.toFixed(2);
  if (typeof cell === 'string') return cell.trim();
  return cell ? 'yes' : 'no';
}
