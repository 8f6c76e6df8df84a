import { expect, expectTypeOf, test } from 'vitest';
import { select } from './solution.js';

interface Flight {
  code: string;
  class: 'short' | 'long';
  seats: number;
  gate: number | null;
}
const flights: readonly Flight[] = [
  { code: 'K1', class: 'short', seats: 90, gate: 4 },
  { code: 'K2', class: 'long', seats: 310, gate: null },
];

test('selects a single column from every row', () => {
  const rows = select(flights, 'class');
  expect(rows).toStrictEqual([{ class: 'short' }, { class: 'long' }]);
  expectTypeOf(rows[0].class).toEqualTypeOf<'short' | 'long'>();
});

test('reads a list of any length, with aliases anywhere', () => {
  const [row] = select(flights, 'code as flight, seats, class, gate as stand');
  expect(row).toStrictEqual({ flight: 'K1', seats: 90, class: 'short', stand: 4 });
  expectTypeOf<keyof typeof row>().toEqualTypeOf<'flight' | 'seats' | 'class' | 'stand'>();
  expectTypeOf(row.stand).toEqualTypeOf<number | null>();
});

test('selects one column under two names', () => {
  const [row] = select(flights, 'seats, seats as capacity');
  expect(row).toStrictEqual({ seats: 90, capacity: 90 });
  expectTypeOf(row.capacity).toEqualTypeOf<number>();
});

test("gives an alias its source's type, even if a column has that name", () => {
  const [row] = select(flights, 'seats as code, code as seats');
  expect(row).toStrictEqual({ code: 90, seats: 'K1' });
  expectTypeOf(row.code).toEqualTypeOf<number>();
  expect(flights[0].code).toBe('K1');
});

test('rejects an unknown column in any position', () => {
  const neverCalled = () => {
    // @ts-expect-error
    select(flights, 'pilot');
    // @ts-expect-error
    select(flights, 'code, pilot, seats');
    // @ts-expect-error
    select(flights, 'code, seats, pilot as gate');
  };
});

test('keeps a value that is 0, null or undefined, and handles no rows', () => {
  const rows = [{ seats: 0, gate: null, crew: undefined }];
  expect(select(rows, 'seats, gate, crew as staff')).toStrictEqual([{ seats: 0, gate: null, staff: undefined }]);
  expect(select(flights.slice(0, 0), 'code')).toEqual([]);
});
