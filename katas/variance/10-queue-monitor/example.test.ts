import { expect, test } from 'vitest';
import { queueOf } from './queue.js';
import { type AnyQueue, backlog } from './solution.js';

const emails = queueOf('emails', ['invoice', 'reminder', 'receipt']);
const printing = queueOf('printing', [{ pages: 4 }]);

test('reports on queues of different types', () => {
  expect(backlog([emails, printing], 2)).toEqual(['emails']);
});

test('does not let the monitor add a number', () => {
  const neverCalled = (queue: AnyQueue) => {
    // @ts-expect-error
    queue.add(42);
  };
});
