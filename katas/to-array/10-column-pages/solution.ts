export function fillPage<T>(cells: Iterator<T>, page: T[]): number {
  let count = 0;
  while (count < page.length) {
    const step = cells.next();
    if (step.done) break;
    page[count++] = step.value;
  }
  return count;
}
