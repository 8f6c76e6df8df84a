import { expect, expectTypeOf, test } from 'vitest';
import { moveTo } from './solution.js';

const customer = () => ({
  name: 'Kenji',
  phone: '555',
  address: { city: 'Kobe', country: 'JP', floor: 3 },
  pastCities: ['Nara', 'Kobe', 'Gifu'],
});

test('adds the old city at the end', () => {
  const { pastCities } = moveTo(customer(), 'Oita');
  expect(pastCities).toEqual(['Nara', 'Kobe', 'Gifu', 'Kobe']);
});

test('keeps every other property', () => {
  expect(moveTo(customer(), 'Oita')).toMatchObject({
    name: 'Kenji',
    phone: '555',
    address: { city: 'Oita', country: 'JP', floor: 3 },
  });
});

test('does not change the customer that it was given', () => {
  const before = customer();
  moveTo(before, 'Oita');
  expect(before).toEqual(customer());
});

test('still returns a customer', () => {
  expectTypeOf(moveTo).returns.toExtend<{
    name: string;
    address: { city: string; country: string };
    pastCities: readonly string[];
  }>();
});
