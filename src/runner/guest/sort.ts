import { defineBuiltIns } from './host.js';

type Compare = (a: unknown, b: unknown) => number;

// With a faulty comparator, the result depends on the algorithm. Up to this length V8 finds the first ordered run
// and adds the rest by binary insertion; doing the same makes a learner's bug look as it does in Node.
const SHORT = 63;

function sortShort(items: unknown[], compare: Compare): unknown[] {
  if (items.length < 2) return items;
  const descending = compare(items[1], items[0]) < 0;
  let run = 2;
  while (run < items.length && compare(items[run], items[run - 1]) < 0 === descending) run++;
  const sorted = descending ? items.slice(0, run).reverse() : items.slice(0, run);
  for (const item of items.slice(run)) {
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (compare(item, sorted[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, item);
  }
  return sorted;
}

export function installSort(): void {
  const { sort } = Array.prototype;
  defineBuiltIns(Array.prototype, {
    sort(this: unknown[], compare?: Compare) {
      const isShort = Array.isArray(this) && this.length <= SHORT && !this.includes(undefined);
      if (!isShort || typeof compare !== 'function') return sort.call(this, compare);
      return Object.assign(this, sortShort(Array.from(this), compare));
    },
    toSorted(this: unknown[], compare?: Compare) {
      return Array.from(this).sort(compare);
    },
  });
}
