import { expect, test } from 'vitest';
import type { Passenger, Traveller } from './people.js';
import { type Check, domestic } from './solution.js';

test('boards a domestic passenger who has no passport', () => {
  const passenger = { seat: '14C', bags: 1 };
  expect(domestic.every((check) => check.passes(passenger))).toBe(true);
});

test('does not use a check for travellers on every passenger', () => {
  const neverCalled = (narrow: Check<Traveller>) => {
    // @ts-expect-error
    const wide: Check<Passenger> = narrow;
  };
});
