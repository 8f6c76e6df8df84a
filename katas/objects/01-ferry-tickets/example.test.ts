import { expect, expectTypeOf, test } from 'vitest';
import { type Ticket, type CarTicket } from './solution.js';

test('describes a ticket', () => {
  const ticket: Ticket = { passenger: 'Ana', deck: 'upper' };
  expect(ticket.passenger).toBe('Ana');
});

test('lets a car ticket be used as a ticket', () => {
  expectTypeOf<CarTicket>().toExtend<Ticket>();
});
