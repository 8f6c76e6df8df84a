import { expect, test } from 'vitest';
import { Cloakroom } from './solution.js';

test('hands an item back once', () => {
  const room = new Cloakroom<string>();
  const ticket = room.deposit('green coat');
  expect(ticket).toBe(1);
  expect(room.collect(ticket)).toEqual({ ok: true, item: 'green coat' });
  expect(room.collect(ticket)).toEqual({ ok: false, problem: 'collected' });
});

test('gives the item as a T once ok has been checked', () => {
  const room = new Cloakroom<string>();
  const result = room.collect(room.deposit('hat'));
  expect(result.ok ? result.item.length : 0).toBe(3);
});
