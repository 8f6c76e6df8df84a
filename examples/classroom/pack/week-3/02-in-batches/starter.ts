export function inBatches(items: string[], size: number): string[][] {
  return [items];
}
