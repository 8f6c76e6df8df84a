import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { standings } from './solution.js';

const team = (name: string, points: number, goalDifference: number) => ({ name, points, goalDifference });
const names = (teams: readonly { name: string }[]) => teams.map(({ name }) => name).join(' ');

test('ranks by points, whatever the goal difference', () => {
  const teams = [team('C', 3, 40), team('A', 21, -5), team('D', 0, 0), team('B', 20, 30)];
  expect(names(standings(teams))).toBe('A B C D');
});

test('separates teams with equal points by goal difference', () => {
  const teams = [team('B', 7, 2), team('C', 7, -3), team('A', 7, 10)];
  expect(names(standings(teams))).toBe('A B C');
});

test('keeps the given order of teams that are equal in both', () => {
  const teams = [team('Y', 4, 1), team('Z', 4, 1), team('X', 4, 1)];
  expect(names(standings(teams))).toBe('Y Z X');
});

test("leaves the caller's array as it was", () => {
  const teams = [team('B', 1, 0), team('A', 2, 0)];
  expect(standings(teams)).not.toBe(teams);
  expect(names(teams)).toBe('B A');
});

test('accepts a readonly array', () => {
  const teams: readonly ReturnType<typeof team>[] = [team('A', 1, 0)];
  expectTypeOf(standings(teams)[0].points).toEqualTypeOf<number>();
});

test('ranks by points first, however large the goal difference is', () => {
  for (const goals of [60, 5000, 1e9, 1e15, 1e300]) {
    const teams = [team('C', 1, goals), team('B', 2, -goals), team('A', 2, goals)];
    expect(names(standings(teams))).toBe('A B C');
  }
});

test('ranks negative and very large points', () => {
  const teams = [team('D', -10, 0), team('C', -2, 0), team('B', 1e15, 0), team('A', 1e15, 1)];
  expect(names(standings(teams))).toBe('A B C D');
});

test('orders any table by the three rules', () => {
  const row = fc.tuple(fc.nat(3), fc.integer({ min: -2, max: 2 }));
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const teams = rows.map(([points, goals], index) => team(`T${index}`, points, goals));
      const expected = [3, 2, 1, 0].flatMap((points) =>
        [2, 1, 0, -1, -2].flatMap((goals) => teams.filter((t) => t.points === points && t.goalDifference === goals)),
      );
      expect(names(standings(teams))).toBe(names(expected));
    }),
    { numRuns: 30 },
  );
});
