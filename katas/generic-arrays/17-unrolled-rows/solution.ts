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
  const width = rows.reduce((max, row) => Math.max(max, row.length), 0);
  return rows.map((row) => {
    const padding = new Array<B>(width - row.length).fill(blank);
    return [...row, ...padding];
  });
}
