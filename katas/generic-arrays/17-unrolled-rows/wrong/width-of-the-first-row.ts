// The rows of a `T[][]` may differ in length, so the first one does not
// give the width of the grid.
import type { Chunk } from './chunk.js';

export function toRows<T>(first: Chunk<T> | null): T[][] {
  const rows: T[][] = [];
  for (let chunk = first; chunk !== null; chunk = chunk.next) {
    rows.push(chunk.slots.slice(0, chunk.used));
  }
  return rows;
}

export function toGrid<T, B>(
  first: Chunk<T> | null,
  blank: B,
): (T | B)[][] {
  const rows = toRows(first);
  return rows.map((row) => {
    const length = rows[0].length - row.length;
    const padding = Array.from({ length }, () => blank);
    return [...row, ...padding];
  });
}
