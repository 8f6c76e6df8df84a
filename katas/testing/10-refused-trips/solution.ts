import { test } from 'vitest';
import { book } from './subject.js';

const [out, back] = [new Date('2030-05-01'), new Date('2030-05-08')];

test('takes a single trip, with just a date out', () => {
  book({ kind: 'single', out });
  // @ts-expect-error
  book({ kind: 'single' });
  // @ts-expect-error
  book({ kind: 'single', out: 'Monday' });
  // @ts-expect-error
  book({ kind: 'single', out, back });
});

test('takes a return trip, with both dates', () => {
  book({ kind: 'return', out, back });
  // @ts-expect-error
  book({ kind: 'return', out });
  // @ts-expect-error
  book({ kind: 'return', back });
  // @ts-expect-error
  book({ kind: 'return', out, back: 'Friday' });
});

test('takes no other kind', () => {
  // @ts-expect-error
  book({ kind: 'circular', out });
});

test('gives a booking that cannot be changed', () => {
  const booking = book({ kind: 'single', out });
  // @ts-expect-error
  booking.price = 0;
  // @ts-expect-error
  booking.seats = [];
  // @ts-expect-error
  booking.seats.push('1A');
});
