export function fillPage<T>(
  cells: Iterator<T>,
  page: (T | null)[],
): number {
  for (let i = 0; i < page.length; i++) {
    const step = cells.next();
    page[i] = step.done ? null : step.value;
    if (step.done) break;
  }
  const marker = page.indexOf(null);
  return marker === -1 ? page.length : marker;
}
