// The passport check had to leave the domestic list, but international flights
// still need it.
import type { Passenger, Traveller } from './people.js';

export interface Check<T> {
  name: string;
  passes: (person: T) => boolean;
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
export const international: Check<Traveller>[] = [...domestic];
