import { expect, expectTypeOf, test } from 'vitest';
import { type Problems, type Rules, validate } from './solution.js';

interface Booking {
  guests: number;
  phone?: string;
}
const rules = {
  guests: (guests: number) => (guests > 0 ? undefined : 'Nobody is coming'),
  phone: (phone: string | undefined) => (phone ? undefined : 'No way to call'),
};

test('gives no key to a field that passes', () => {
  const form: Booking = { guests: 2, phone: '0113' };
  expect(Object.keys(validate(form, rules))).toEqual([]);
});

test('runs every rule, even when the field is absent', () => {
  const form: Booking = { guests: 0 };
  expect(validate(form, rules)).toEqual({ guests: 'Nobody is coming', phone: 'No way to call' });
});

test('requires a rule for every field, optional ones too', () => {
  // @ts-expect-error
  const noGuests: Rules<Booking> = { phone: rules.phone };
  // @ts-expect-error
  const noPhone: Rules<Booking> = { guests: rules.guests };
});

test('gives each rule the type of its own field', () => {
  expectTypeOf<Rules<Booking>['guests']>().parameter(0).toEqualTypeOf<number>();
  expectTypeOf<Rules<Booking>['phone']>().parameter(0).toEqualTypeOf<string | undefined>();
});

test('has an optional message for each field and nothing else', () => {
  const none: Problems<Booking> = {};
  expectTypeOf<keyof Problems<Booking>>().toEqualTypeOf<'guests' | 'phone'>();
  const form: Booking = { guests: 1 };
  expectTypeOf(validate(form, rules).guests).toEqualTypeOf<string | undefined>();
});

test('passes a value that is 0 or empty to its rule unchanged', () => {
  const form: Booking = { guests: 0, phone: '' };
  const echo: Rules<Booking> = { guests: (guests) => `<${guests}>`, phone: (phone) => `<${phone}>` };
  expect(validate(form, echo)).toEqual({ guests: '<0>', phone: '<>' });
});
