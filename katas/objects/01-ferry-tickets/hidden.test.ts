import { expectTypeOf, test } from 'vitest';
import { type Deck, type Ticket, type CarTicket } from './solution.js';

test('allows exactly two decks', () => {
  expectTypeOf<Deck>().toEqualTypeOf<'upper' | 'lower'>();
});

test('gives a ticket a passenger and a deck', () => {
  expectTypeOf<Readonly<Ticket>>().toEqualTypeOf<{
    readonly passenger: string;
    readonly deck: 'upper' | 'lower';
  }>();
});

test('gives a car ticket a plate as well', () => {
  expectTypeOf<CarTicket>().toExtend<{ passenger: string; deck: Deck }>();
  expectTypeOf<CarTicket['plate']>().toEqualTypeOf<string>();
});

test('lets a car ticket leave out its height', () => {
  const car: CarTicket = { passenger: 'Bo', deck: 'lower', plate: 'K 12' };
  expectTypeOf(car.height).toEqualTypeOf<number | undefined>();
});
