import { expect, test } from 'vitest';
import { by, type Comparator, inTurn, reversed } from './solution.js';

interface Entry {
  name: string;
  bytes: number;
}
const entry = (name: string, bytes: number): Entry => ({ name, bytes });
const subtract: Comparator<number> = (a, b) => a - b;
const tie: Comparator<number> = () => 0;

test('orders number keys as numbers', () => {
  const compare = by((item: Entry) => item.bytes);
  expect(compare(entry('b', 9), entry('a', 10))).toBeLessThan(0);
  expect(compare(entry('a', 10), entry('b', 9))).toBeGreaterThan(0);
  expect(Math.abs(compare(entry('a', 9), entry('b', 9)))).toBe(0);
});

test('orders string keys as < does', () => {
  const compare = by((item: Entry) => item.name);
  expect(compare(entry('Zip', 2), entry('art', 1))).toBeLessThan(0);
  expect(compare(entry('9', 1), entry('10', 2))).toBeGreaterThan(0);
  expect(Math.abs(compare(entry('art', 1), entry('art', 2)))).toBe(0);
});

test('reports two infinite keys as a tie', () => {
  const compare = by((item: Entry) => item.bytes);
  expect(Math.abs(compare(entry('a', Infinity), entry('b', Infinity)))).toBe(0);
});

test('rejects keys that have no order', () => {
  // @ts-expect-error
  by((item: Entry) => [item.bytes]);
  // @ts-expect-error
  by((item: Entry) => item.name || undefined);
});

test('rejects keys of mixed kinds', () => {
  // @ts-expect-error
  by((item: Entry) => item.bytes || item.name);
});

test('reverses an order and leaves a tie a tie', () => {
  expect(reversed(subtract)(1, 5)).toBeGreaterThan(0);
  expect(reversed(subtract)(5, 1)).toBeLessThan(0);
  expect(Math.abs(reversed(subtract)(5, 5))).toBe(0);
});

test('answers as the first comparator that does not tie', () => {
  const compare = inTurn(tie, tie, subtract, (a: number, b: number) => 9 * (b - a));
  expect(compare(1, 2)).toBeLessThan(0);
  expect(compare(2, 1)).toBeGreaterThan(0);
});

test('reports a tie when no comparator is left', () => {
  expect(Math.abs(inTurn(tie, tie)(1, 2))).toBe(0);
  const none: Comparator<number>[] = [];
  expect(Math.abs(inTurn(...none)(1, 2))).toBe(0);
});

test('keeps the item type', () => {
  const bySize = by((item: Entry) => item.bytes);
  const neverCalled = (dates: Date[]) => {
    // @ts-expect-error
    dates.sort(bySize);
    // @ts-expect-error
    dates.sort(reversed(bySize));
    // @ts-expect-error
    dates.sort(inTurn(bySize, bySize));
  };
});

test('takes the first answer even when it is tiny, and the second is huge', () => {
  const tiny: Comparator<number> = () => -1e-9;
  const huge: Comparator<number> = () => 1e300;
  expect(inTurn(tiny, huge)(1, 2)).toBeLessThan(0);
});

test('orders negative, fractional and infinite keys', () => {
  const keys = [0.2, Infinity, -1, 0.1, -Infinity, -10];
  expect(keys.sort(by((key: number) => key))).toEqual([-Infinity, -10, -1, 0.1, 0.2, Infinity]);
});
