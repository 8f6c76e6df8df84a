import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shares } from './subject.js';

function expectFair(cents: number, people: number): void {
  const result = shares(cents, people);
  expect(result).toHaveLength(people);
  expect(result.every((each) => Number.isInteger(each) && each >= 0)).toBe(true);
  expect(result.reduce((sum, each) => sum + each, 0)).toBe(cents);
  expect(Math.max(...result) - Math.min(...result)).toBeLessThanOrEqual(1);
}

test.each([50, 1_000_000])('splits any bill of up to %i fairly', (max) => {
  const people = fc.integer({ min: 1, max: 50 });
  fc.assert(fc.property(fc.integer({ min: 0, max }), people, expectFair));
});

test('splits a bill of nothing', () => {
  expectFair(0, 3);
});
