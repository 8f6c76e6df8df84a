// `in T` is used only when one `Check` is compared with another. Any other
// object is compared member by member, and a method is still bivariant.
import type { Passenger, Traveller } from './people.js';

export interface Check<in T> {
  name: string;
  passes(person: T): boolean;
}

const seat: Check<Passenger> = {
  name: 'seat',
  passes: (person) => person.seat !== '',
};
const bags: Check<Passenger> = {
  name: 'bags',
  passes: (person) => person.bags <= 2,
};
const passport: Check<Traveller> = {
  name: 'passport',
  passes: (person) => !person.passport.expired,
};

export const domestic: Check<Passenger>[] = [seat, bags];
export const international: Check<Traveller>[] = [
  ...domestic,
  passport,
];
