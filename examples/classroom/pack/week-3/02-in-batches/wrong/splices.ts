// `splice` takes the items out of the caller's array; `slice` copies them.
export function inBatches<T>(items: T[], size: number): T[][] {
  if (size < 1) throw new RangeError('A batch holds at least one item');
  const batches: T[][] = [];
  while (items.length > 0) batches.push(items.splice(0, size));
  return batches;
}
