import { expect, expectTypeOf, test } from 'vitest';
import { type Reading, type Stamped, stamp } from './solution.js';

test('leaves the reading unchanged', () => {
  const door: Reading = { kind: 'door', open: false };
  expect(stamp(door, 0)).toEqual({ kind: 'door', open: false, at: 0 });
  expect(door).toEqual({ kind: 'door', open: false });
});

test('replaces an earlier time', () => {
  const first = stamp({ kind: 'heat', celsius: -4 }, 50);
  expect(stamp(first, 20).at).toBe(20);
});

test('can be narrowed by its kind', () => {
  const stamped = stamp({ kind: 'door', open: true }, 1);
  expectTypeOf(stamped.at).toEqualTypeOf<number>();
  if (stamped.kind === 'heat') {
    expectTypeOf(stamped.celsius).toEqualTypeOf<number>();
  } else {
    expectTypeOf(stamped.open).toEqualTypeOf<boolean>();
  }
});

test('needs both a whole reading and a time', () => {
  // @ts-expect-error
  const noTime: Stamped = { kind: 'door', open: true };
  // @ts-expect-error
  const mixed: Stamped = { kind: 'heat', open: true, at: 1 };
  const whole: Stamped = { kind: 'door', open: true, at: 1 };
});
