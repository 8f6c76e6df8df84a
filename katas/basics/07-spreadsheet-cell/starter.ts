export type Cell = number | string | boolean | null;

export function display(cell: Cell): string {
  return cell.toFixed(2);
}
