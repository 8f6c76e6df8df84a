import { expect, expectTypeOf, test } from 'vitest';
import { announce, type Departure } from './solution.js';

test('announces a train that is on time', () => {
  expect(announce({ status: 'on-time', platform: 9 })).toBe('Platform 9');
});

test('announces any platform and delay', () => {
  const text = announce({ status: 'late', platform: 1, minutes: 45 });
  expect(text).toBe('Platform 1, 45 min late');
});

test('announces a cancellation with its reason', () => {
  const text = announce({ status: 'cancelled', reason: 'high winds' });
  expect(text).toBe('Cancelled: high winds');
});

test('requires every property that goes with a status', () => {
  // @ts-expect-error
  const onTime: Departure = { status: 'on-time' };
  // @ts-expect-error
  const late: Departure = { status: 'late', minutes: 5 };
  // @ts-expect-error
  const cancelled: Departure = { status: 'cancelled' };
});

test('refuses a property that goes with another status', () => {
  // @ts-expect-error
  const onTime: Departure = { status: 'on-time', platform: 2, minutes: 5 };
  // @ts-expect-error
  const cancelled: Departure = { status: 'cancelled', reason: 'snow', platform: 2 };
  // @ts-expect-error
  const onTimeWithReason: Departure = { status: 'on-time', platform: 2, reason: 'snow' };
  // @ts-expect-error
  const lateWithReason: Departure = { status: 'late', platform: 2, minutes: 5, reason: 'snow' };
  // @ts-expect-error
  const cancelledAndLate: Departure = { status: 'cancelled', reason: 'snow', minutes: 5 };
});

test('is narrowed by its status', () => {
  const neverCalled = (train: Departure) => {
    if (train.status === 'cancelled') {
      expectTypeOf(train.reason).toEqualTypeOf<string>();
    } else {
      expectTypeOf(train.platform).toEqualTypeOf<number>();
    }
    if (train.status === 'late') expectTypeOf(train.minutes).toEqualTypeOf<number>();
  };
});

test('has exactly three statuses', () => {
  expectTypeOf<Departure['status']>().toEqualTypeOf<'on-time' | 'late' | 'cancelled'>();
});

test('still returns a string', () => {
  expectTypeOf(announce).returns.toExtend<string>();
});

test('announces by the status, even when a number is 0 or the reason is empty', () => {
  expect(announce({ status: 'late', platform: 0, minutes: 0 })).toBe('Platform 0, 0 min late');
  expect(announce({ status: 'cancelled', reason: '' })).toBe('Cancelled: ');
});
