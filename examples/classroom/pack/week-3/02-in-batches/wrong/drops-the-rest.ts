// The loop wants a whole batch, so the items that are left over are lost.
export function inBatches<T>(items: readonly T[], size: number): T[][] {
  if (size < 1) throw new RangeError('A batch holds at least one item');
  const batches: T[][] = [];
  for (let start = 0; start + size <= items.length; start += size) {
    batches.push(items.slice(start, start + size));
  }
  return batches;
}
