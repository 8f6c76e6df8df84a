export type Cell = number | string | boolean | null;

export function display(cell: Cell): string {
  if (cell === null) return '-';
  if (typeof cell === 'number') return cell.toFixed(2);
  if (typeof cell === 'string') return cell.trim();
  return cell ? 'yes' : 'no';
}
