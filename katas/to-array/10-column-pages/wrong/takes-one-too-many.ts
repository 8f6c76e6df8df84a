// A cell is taken before the check for room, so one is lost at the end of
// every full page.
export function fillPage<T>(cells: Iterator<T>, page: T[]): number {
  let count = 0;
  for (;;) {
    const step = cells.next();
    if (step.done || count === page.length) break;
    page[count++] = step.value;
  }
  return count;
}
