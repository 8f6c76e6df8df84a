import { expect, expectTypeOf, test } from 'vitest';
import { move, type Next } from './solution.js';

const order = {
  placed: ['paid', 'cancelled'],
  paid: ['sent', 'cancelled'],
  sent: [],
  cancelled: [],
} as const;

test('gives the next states of any table', () => {
  expectTypeOf<Next<typeof order, 'paid'>>().toEqualTypeOf<'sent' | 'cancelled'>();
  expectTypeOf<Next<typeof order, 'sent'>>().toBeNever();
});

test('returns the new state with its literal type', () => {
  const state = move(order, 'placed', 'paid');
  expect(state).toBe('paid');
  expectTypeOf(state).toEqualTypeOf<'paid'>();
});

test('rejects a move that the table does not list', () => {
  const neverCalled = () => {
    // @ts-expect-error
    move(order, 'placed', 'sent');
    // @ts-expect-error
    move(order, 'sent', 'cancelled');
  };
});

test('rejects an unknown state', () => {
  // @ts-expect-error
  const neverCalled = () => move(order, 'lost', 'paid');
});

test('checks at run time when the state is a union', () => {
  const send = (from: 'placed' | 'paid') => move(order, from, 'sent');
  expect(send('paid')).toBe('sent');
  expect(() => send('placed')).toThrow(RangeError);
});

test('does not take part of a state name for the state', () => {
  const bill = { open: ['unpaid'], unpaid: ['paid'], paid: [] } as const;
  const pay = (from: 'open' | 'unpaid') => move(bill, from, 'paid');
  expect(() => pay('open')).toThrow(RangeError);
});
