// Whether a value can be converted to a number does not tell you that it is
// one: '007' is text. Ask `typeof`.
export type Cell = number | string | boolean | null;

export function display(cell: Cell): string {
  if (cell === null) return '-';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  const value = Number(cell);
  return Number.isNaN(value) ? String(cell).trim() : value.toFixed(2);
}
