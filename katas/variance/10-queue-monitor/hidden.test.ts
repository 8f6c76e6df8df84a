import { expect, expectTypeOf, test } from 'vitest';
import { type Queue, queueOf } from './queue.js';
import { type AnyQueue, backlog } from './solution.js';

test('fits a queue of any item type', () => {
  const neverCalled = <T>(queue: Queue<T>): AnyQueue => queue;
});

test('shows the name, the size and an unknown first item', () => {
  const neverCalled = (queue: AnyQueue) => {
    expectTypeOf(queue.name).toEqualTypeOf<string>();
    expectTypeOf(queue.size()).toEqualTypeOf<number>();
    expectTypeOf(queue.peek()).toBeUnknown();
  };
});

test('lets nothing be added, not even its own first item', () => {
  const neverCalled = (queue: AnyQueue) => {
    // @ts-expect-error
    queue.add(queue.peek());
    // @ts-expect-error
    queue.add('job');
    // @ts-expect-error
    queue.add(null);
    // @ts-expect-error
    queue.add(undefined);
  };
});

test('names the long queues in the order given', () => {
  const scans = queueOf('scans', [1, 2]);
  const calls = queueOf('calls', [true]);
  const backups = queueOf('backups', ['a', 'b', 'c']);
  const queues: readonly AnyQueue[] = [scans, calls, backups];
  expect(backlog(queues, 0)).toEqual(['scans', 'calls', 'backups']);
  expect(backlog(queues, 9)).toEqual([]);
});

test('leaves out a queue that is exactly at the limit', () => {
  const scans = queueOf('scans', [1, 2]);
  expect(backlog([scans], 2)).toEqual([]);
  scans.add(3);
  expect(backlog([scans], 2)).toEqual(['scans']);
});

test('returns the names as strings', () => {
  expectTypeOf(backlog([], 0)).toExtend<readonly string[]>();
});

test('lists every long queue, even two with one name or with undefined first', () => {
  const queues = [queueOf('jobs', [undefined, undefined]), queueOf('jobs', [0, 0])];
  expect(backlog(queues, 1)).toEqual(['jobs', 'jobs']);
});
