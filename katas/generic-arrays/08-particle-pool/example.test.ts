import { expect, test, vi } from 'vitest';
import { Pool } from './solution.js';

class Spark {
  heat = 100;
}

test('fills itself from a factory', () => {
  const make = vi.fn(() => ({ x: 0, y: 0 }));
  const pool = new Pool(3, make);
  expect(make).toHaveBeenCalledTimes(3);
  expect(pool.take()).toEqual({ x: 0, y: 0 });
});

test('fills itself from a class', () => {
  expect(Pool.of(2, Spark).take()).toBeInstanceOf(Spark);
});
