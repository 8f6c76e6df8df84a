import { expect, expectTypeOf, test } from 'vitest';
import { List } from './list.js';
import { SortableList } from './solution.js';

class Job {
  constructor(
    readonly name: string,
    readonly due: number,
  ) {}
  compareTo(other: Job): number {
    return this.due - other.due;
  }
}
class Repair extends Job {
  readonly urgent = true;
}
const names = (jobs: Iterable<Job>) => [...jobs].map((job) => job.name).join(' ');

test('is a List that holds the items it was given', () => {
  const list = new SortableList([new Job('b', 2), new Job('a', 1)]);
  expect(list).toBeInstanceOf(List);
  expect(list.size).toBe(2);
  expect(names(list)).toBe('b a');
});

test('starts empty when it is given nothing', () => {
  expect(new SortableList<Job>().size).toBe(0);
});

test('takes any iterable, even one that can be read only once', () => {
  function* jobs() {
    yield new Job('a', 1);
    yield new Job('b', 2);
  }
  expect(names(new SortableList(jobs()))).toBe('a b');
  expect(names(new SortableList(new Set(jobs())))).toBe('a b');
});

test('keeps its own copy of the items', () => {
  const jobs = [new Job('b', 2), new Job('a', 1)];
  const list = new SortableList(jobs);
  list.sort();
  expect(names(jobs)).toBe('b a');
  jobs.pop();
  expect(list.size).toBe(2);
});

test('sorts items that were added later, and keeps ties in order', () => {
  const list = new SortableList([new Job('z', 10), new Job('y', 10)]);
  list.add(new Job('x', 9));
  list.sort();
  expect(names(list)).toBe('x z y');
  list.add(new Job('w', 10));
  list.sortBy((a, b) => b.due - a.due);
  expect(names(list)).toBe('z y w x');
});

test('sorts a subclass that inherits compareTo', () => {
  const list = new SortableList([new Repair('b', 2), new Repair('a', 1)]);
  list.sort();
  expect(names(list)).toBe('a b');
  expectTypeOf([...list]).toEqualTypeOf<Repair[]>();
});

test('holds items that are not comparable', () => {
  const list = new SortableList<number>([10, 9, 100]);
  list.sortBy((a, b) => a - b);
  expect([...list]).toEqual([9, 10, 100]);
});

test('rejects sort() unless the items are comparable with each other', () => {
  const numbers = new SortableList<number>([]);
  const labels = new SortableList<{ compareTo(other: string): number }>([]);
  const neverCalled = () => {
    // @ts-expect-error
    numbers.sort();
    // @ts-expect-error
    labels.sort();
  };
});

test('rejects a comparator for another type', () => {
  const list = new SortableList<Job>([]);
  // @ts-expect-error
  list.sortBy((a: string, b: string) => a.length - b.length);
});

test('keeps items that are equal, or that are arrays', () => {
  const pair = [1, 2];
  expect([...new SortableList([pair, pair])]).toEqual([[1, 2], [1, 2]]);
});
