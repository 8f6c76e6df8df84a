import { expectTypeOf, test } from 'vitest';
import type { Wire } from './solution.js';

interface Order {
  id: number;
  createdAt: Date;
  delivery: { attempts: Date[] };
}

test('turns dates into strings at any depth', () => {
  const use = (order: Wire<Order>) => {
    expectTypeOf(order.id).toEqualTypeOf<number>();
    expectTypeOf(order.createdAt).toEqualTypeOf<string>();
    expectTypeOf(order.delivery.attempts).toEqualTypeOf<string[]>();
  };
});
