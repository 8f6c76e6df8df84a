import { expect, test } from 'vitest';
import { parseBooking } from './solution.js';

test('gives back the booking that was saved', () => {
  const booking = { guest: 'G-17', nights: 2, arrival: new Date('2031-07-01') };
  expect(parseBooking(JSON.stringify(booking))).toEqual(booking);
});

test('refuses an object with fields missing', () => {
  expect(() => parseBooking('{"guest":"G-17"}')).toThrow(TypeError);
});
