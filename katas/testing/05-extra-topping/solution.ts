import { expect, test } from 'vitest';
import { type Order, withTopping } from './subject.js';

const newOrder = (): Order => ({
  customer: { name: 'Ana' },
  size: 30,
  toppings: ['onion', 'corn'],
  note: 'Ring twice',
});

test('adds a new topping at the end, and keeps the rest', () => {
  expect(withTopping(newOrder(), 'egg')).toEqual({
    ...newOrder(),
    toppings: ['onion', 'corn', 'egg'],
  });
});

test('neither repeats nor moves a topping that is there', () => {
  expect(withTopping(newOrder(), 'onion')).toEqual(newOrder());
});

test.each(['egg', 'onion'])('keeps the orders apart with %s', (topping) => {
  const order = newOrder();
  const result = withTopping(order, topping);
  expect(order).toEqual(newOrder());
  expect(result).not.toBe(order);
  expect(result.toppings).not.toBe(order.toppings);
});
