import { expect, expectTypeOf, test } from 'vitest';
import { type Booking, parseBooking } from './solution.js';

const saved = (changes: object) =>
  JSON.stringify({ guest: 'G-40', nights: 5, arrival: '2032-02-29T15:00:00.000Z', ...changes });

test('turns the arrival into a Date', () => {
  const { arrival } = parseBooking(saved({}));
  expect(arrival).toBeInstanceOf(Date);
  expect(arrival.getTime()).toBe(Date.UTC(2032, 1, 29, 15));
});

test('accepts any string as the guest and any number as the nights', () => {
  expect(parseBooking(saved({ guest: '', nights: 0 }))).toMatchObject({ guest: '', nights: 0 });
  expect(parseBooking(saved({ nights: -1.5 })).nights).toBe(-1.5);
});

test('refuses a guest or nights of the wrong type, or missing', () => {
  for (const change of [{ guest: 40 }, { guest: undefined }, { nights: '5' }, { nights: null }, { nights: undefined }]) {
    expect(() => parseBooking(saved(change))).toThrow(TypeError);
  }
});

test('refuses an arrival that is not a string', () => {
  for (const arrival of [null, 20320229, undefined]) {
    expect(() => parseBooking(saved({ arrival }))).toThrow(TypeError);
  }
});

test('refuses an arrival that is not a valid date', () => {
  expect(() => parseBooking(saved({ arrival: 'soon' }))).toThrow(TypeError);
  expect(() => parseBooking(saved({ arrival: '2032-13-45' }))).toThrow(TypeError);
});

test('refuses JSON that is not an object', () => {
  for (const text of ['null', '3', '"G-40"', '[]']) {
    expect(() => parseBooking(text)).toThrow(TypeError);
  }
});

test('drops other fields', () => {
  expect(Object.keys(parseBooking(saved({ paid: true }))).sort()).toEqual(['arrival', 'guest', 'nights']);
});

test('throws a SyntaxError for text that is not JSON', () => {
  expect(() => parseBooking('{guest')).toThrow(SyntaxError);
});

test('returns a Booking', () => {
  expectTypeOf(parseBooking).returns.toEqualTypeOf<Booking>();
  expectTypeOf<Booking['guest']>().toEqualTypeOf<string>();
  expectTypeOf<Booking['nights']>().toEqualTypeOf<number>();
  expectTypeOf<Booking['arrival']>().toEqualTypeOf<Date>();
});

test('accepts the first moment of 1970, and a date before it', () => {
  for (const time of [0, -86_400_000]) {
    expect(parseBooking(saved({ arrival: new Date(time) })).arrival.getTime()).toBe(time);
  }
});

test('accepts an arrival with no time of day', () => {
  expect(parseBooking(saved({ arrival: '2032-02-29' })).arrival.getTime()).toBe(Date.UTC(2032, 1, 29));
});
