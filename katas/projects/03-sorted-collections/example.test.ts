import { describe, expect, test } from 'vitest';
import { RangeView } from './range.js';
import { lowerBound } from './search.js';
import { SortedMap } from './sorted-map.js';

const byNumber = (a: number, b: number) => a - b;

function diary() {
  const map = new SortedMap<number, string>(byNumber);
  map.set(12, 'lunch');
  map.set(9, 'dentist');
  map.set(18, 'choir');
  return map;
}

describe('search.ts', () => {
  test('finds where an item would go', () => {
    expect(lowerBound([10, 20, 30], 25, byNumber)).toBe(2);
  });
});

describe('sorted-map.ts', () => {
  test('keeps its keys in order', () => {
    expect([...diary()].map(([hour]) => hour)).toEqual([9, 12, 18]);
    expect(diary().floor(15)).toEqual([12, 'lunch']);
  });
});

describe('range.ts', () => {
  test('sees only its range', () => {
    expect([...new RangeView(diary(), 0, 12)]).toEqual([[9, 'dentist']]);
  });
});
