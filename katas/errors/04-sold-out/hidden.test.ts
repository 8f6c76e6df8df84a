import { expect, expectTypeOf, test } from 'vitest';
import { SoldOutError, checkout } from './solution.js';

function outcomeOf(thrown: unknown) {
  try {
    return checkout(() => {
      throw thrown;
    });
  } catch (error) {
    return { same: error === thrown };
  }
}

test('makes an Error with a name, a message and a product', () => {
  const error = new SoldOutError('rye bread');
  expect(error).toBeInstanceOf(Error);
  expect(error.name).toBe('SoldOutError');
  expect(error.message).toBe('No rye bread left');
  expect(error.product).toBe('rye bread');
  expectTypeOf(error.product).toEqualTypeOf<string>();
});

test('orders once and returns the result', () => {
  let orders = 0;
  expect(checkout(() => `Order ${++orders}`)).toBe('Order 1');
  expect(orders).toBe(1);
  expectTypeOf(checkout).returns.toExtend<string>();
});

test('names the product that is sold out', () => {
  const error = new SoldOutError('oat milk');
  expect(outcomeOf(error)).toBe('Sorry, no oat milk today');
});

test('lets anything else pass through unchanged', () => {
  for (const thrown of [new Error('No time left'), TypeError(), 'x', null]) {
    expect(outcomeOf(thrown)).toEqual({ same: true });
  }
});
