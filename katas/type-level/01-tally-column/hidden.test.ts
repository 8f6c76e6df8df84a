import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { tally } from './solution.js';

interface Journey {
  mode: 'bus' | 'bike';
  miles: number;
  late?: boolean;
}
const journeys: readonly Journey[] = [
  { mode: 'bus', miles: 4, late: true },
  { mode: 'bike', miles: 2 },
  { mode: 'bus', miles: 9 },
];

test('counts each value in a readonly array of an interface', () => {
  expect(Object.fromEntries(tally(journeys, 'mode'))).toEqual({ bus: 2, bike: 1 });
});

test("has the column's own type as its keys", () => {
  expectTypeOf(tally(journeys, 'mode')).toEqualTypeOf<Map<'bus' | 'bike', number>>();
});

test('counts a missing optional value as undefined', () => {
  expect(tally(journeys, 'late').get(undefined)).toBe(2);
});

test('rejects a column that the rows do not have', () => {
  // @ts-expect-error
  tally(journeys, 'kilometres');
});

test('keeps values apart that only print the same', () => {
  const rows = [{ id: 1 }, { id: '1' }, { id: 1 }];
  const counts = tally(rows, 'id');
  expect([counts.get(1), counts.get('1')]).toEqual([2, 1]);
});

test('counts every value of any column, even 0 and false', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 7, false, '', null)), (values) => {
      const counts = tally(values.map((value) => ({ value })), 'value');
      expect(counts.size).toBe(new Set(values).size);
      for (const value of values) expect(counts.get(value)).toBe(values.filter((v) => v === value).length);
    }),
    { numRuns: 30 },
  );
});
