import { expect, expectTypeOf, test } from 'vitest';
import type { Passenger, Traveller } from './people.js';
import { type Check, domestic, international } from './solution.js';

test('checks the seat and the bags on a domestic flight', () => {
  expect(domestic.map((check) => check.name)).toEqual(['seat', 'bags']);
});

test('checks the passport as well on an international flight', () => {
  expect(international.map((check) => check.name)).toEqual(['seat', 'bags', 'passport']);
});

test('keeps what each check decides', () => {
  const results = (person: Traveller) => international.map((check) => check.passes(person));
  expect(results({ seat: '2A', bags: 2, passport: { expired: false } })).toEqual([true, true, true]);
  expect(results({ seat: '', bags: 3, passport: { expired: true } })).toEqual([false, false, false]);
});

test('uses a check for every passenger on travellers', () => {
  const neverCalled = (wide: Check<Passenger>): Check<Traveller> => wide;
});

test('refuses a plain object whose passes needs a traveller', () => {
  const visa = { name: 'visa', passes: (person: Traveller) => !person.passport.expired };
  const narrow: Check<Traveller> = visa;
  // @ts-expect-error
  const wide: Check<Passenger> = visa;
});

test('keeps a name that is a string and a result that is a boolean', () => {
  expectTypeOf<Check<Passenger>['name']>().toEqualTypeOf<string>();
  expectTypeOf<Check<Passenger>['passes']>().returns.toEqualTypeOf<boolean>();
});

test('lets each check decide by its own rule alone', () => {
  const results = (person: Traveller) => international.map((check) => check.passes(person));
  expect(results({ seat: '', bags: 0, passport: { expired: false } })).toEqual([false, true, true]);
  expect(results({ seat: '9F', bags: 0, passport: { expired: true } })).toEqual([true, true, false]);
});

test('still refuses a domestic passenger with no seat or too many bags', () => {
  const results = (person: Passenger) => domestic.map((check) => check.passes(person));
  expect(results({ seat: '', bags: 2 })).toEqual([false, true]);
  expect(results({ seat: '9F', bags: 3 })).toEqual([true, false]);
});
