import { expect, expectTypeOf, test } from 'vitest';
import { Gearbox } from './solution.js';

test('starts in gear 1', () => {
  expect(new Gearbox(7).gear).toBe(1);
  expect(new Gearbox(1).isTop).toBe(true);
});

test('follows the gear up and down', () => {
  const box = new Gearbox(21);
  box.gear = 21;
  expect([box.gear, box.isTop]).toEqual([21, true]);
  box.gear = 1;
  expect([box.gear, box.isTop]).toEqual([1, false]);
});

test('refuses a gear that does not exist, and keeps the current one', () => {
  const box = new Gearbox(5);
  box.gear = 2;
  for (const gear of [0, -1, 6, 2.5, NaN]) {
    expect(() => (box.gear = gear)).toThrow(RangeError);
    expect(box.gear).toBe(2);
  }
});

test('lets only the gear be assigned', () => {
  expectTypeOf<Gearbox['gear']>().toEqualTypeOf<number>();
  expectTypeOf<Gearbox['isTop']>().toEqualTypeOf<boolean>();
  const neverCalled = (box: Gearbox) => {
    // @ts-expect-error TS2540
    box.isTop = true;
    // @ts-expect-error TS2540
    box.gears = 9;
  };
});
