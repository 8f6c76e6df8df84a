import { expect, expectTypeOf, test, vi } from 'vitest';
import { Pool } from './solution.js';

class Ember {
  glow = 1;
}

test('never hands out one item twice', () => {
  const pool = Pool.of(2, Ember);
  expect(new Set([pool.take(), pool.take(), pool.take()]).size).toBe(3);
});

test('makes another item only when none is spare', () => {
  const make = vi.fn(() => new Ember());
  const pool = new Pool(2, make);
  pool.take();
  pool.take();
  expect(make).toHaveBeenCalledTimes(2);
  expect(pool.take()).toBeInstanceOf(Ember);
  expect(make).toHaveBeenCalledTimes(3);
});

test('makes the instances of a class at once', () => {
  let made = 0;
  class Smoke {
    serial = ++made;
  }
  Pool.of(4, Smoke);
  expect(made).toBe(4);
});

test('hands out a released item again', () => {
  const pool = Pool.of(0, Ember);
  const ember = pool.take();
  pool.release(ember);
  expect(pool.take()).toBe(ember);
});

test('infers the item type from the factory or the class', () => {
  expectTypeOf(new Pool(1, () => new Date()).take()).toEqualTypeOf<Date>();
  const pool = Pool.of(1, Ember);
  expectTypeOf(pool.take()).toEqualTypeOf<Ember>();
  // @ts-expect-error
  pool.release('ash');
});

test('refuses a class that it could not construct', () => {
  abstract class Particle {
    age = 0;
  }
  class Flare {
    constructor(readonly colour: string) {}
  }
  const neverCalled = () => {
    // @ts-expect-error
    Pool.of(1, Particle);
    // @ts-expect-error
    Pool.of(1, Flare);
  };
});

test('keeps every released item, even more than it began with', () => {
  const pool = Pool.of(1, Ember);
  const taken = [pool.take(), pool.take(), pool.take()];
  for (const ember of taken) pool.release(ember);
  const again = [pool.take(), pool.take(), pool.take()];
  expect(taken.every((ember) => again.includes(ember))).toBe(true);
});
