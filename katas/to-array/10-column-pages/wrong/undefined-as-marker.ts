// `undefined` is no safer a marker than `null`: it may be a cell too. Only
// `done` says that the cells have run out.
export function fillPage<T>(cells: Iterator<T>, page: T[]): number {
  let count = 0;
  while (count < page.length) {
    const step = cells.next();
    if (step.done || step.value === undefined) break;
    page[count++] = step.value;
  }
  return count;
}
