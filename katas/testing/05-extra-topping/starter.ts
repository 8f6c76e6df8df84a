import { expect, test } from 'vitest';
import { type Order, withTopping } from './subject.js';

test('adds a topping', () => {
  const order: Order = { customer: { name: 'Ana' }, size: 30, toppings: [] };
  expect(withTopping(order, 'egg').toppings).toEqual(['egg']);
});
