import type { Chunk } from './chunk.js';

export function toRows<T>(first: Chunk<T> | null): T[][] {
  return first ? [[...first.slots]] : [];
}

export function toGrid<T>(first: Chunk<T> | null, blank: T): T[][] {
  return toRows(first);
}
