import { describe, expect, expectTypeOf, test } from 'vitest';
import { RangeView } from './range.js';
import { lowerBound } from './search.js';
import { SortedMap } from './sorted-map.js';

const byNumber = (a: number, b: number) => (a - b) / 100;
const keysOf = <K>(entries: Iterable<[K, unknown]>) => [...entries].map(([key]) => key);

function mapOf(keys: number[], compare = byNumber) {
  const map = new SortedMap<number, string>(compare);
  for (const key of keys) map.set(key, `v${key}`);
  return map;
}

function largeMap() {
  let calls = 0;
  const keys = Array.from({ length: 500 }, (_, index) => index * 2);
  const compare = (a: number, b: number) => (calls++, a - b);
  const callsOf = (action: () => unknown) => {
    calls = 0;
    action();
    return calls;
  };
  return { keys, compare, callsOf };
}

describe('search.ts', () => {
  test('finds the first item that is not before the wanted one', () => {
    const items: readonly number[] = [0, 2, 2, 2, 2, 5, 7];
    const places = [-1, 0, 1, 2, 3, 5, 7, 8].map((n) => lowerBound(items, n, byNumber));
    expect(places).toEqual([0, 0, 1, 1, 5, 5, 6, 7]);
    expect(lowerBound([], 1, byNumber)).toBe(0);
  });

  test('uses binary search, even among equal items', () => {
    const { keys, compare, callsOf } = largeMap();
    for (const items of [keys, keys.map(() => 501)]) {
      expect(callsOf(() => lowerBound(items, 501, compare))).toBeLessThanOrEqual(50);
    }
  });
});

describe('sorted-map.ts', () => {
  test('agrees with a Map through many changes', () => {
    const [map, model] = [mapOf([]), new Map<number, string>()];
    for (let step = 0; step < 60; step++) {
      const key = ((step * step + step * 3) % 13) - 4;
      expect([map.has(key), map.get(key)]).toEqual([model.has(key), model.get(key)]);
      if (step % 3 === 2) {
        expect(map.delete(key)).toBe(model.delete(key));
      } else {
        map.set(key, `s${step}`);
        model.set(key, `s${step}`);
      }
      expect([...map]).toEqual([...model].sort(([a], [b]) => a - b));
      expect(map.size).toBe(model.size);
    }
  });

  test('lets compare decide which keys are the same, and keeps the first', () => {
    const map = new SortedMap<string, number>((a, b) => b.length - a.length);
    map.set('to', 1);
    map.set('three', 2);
    map.set('of', 3);
    expect([...map]).toEqual([['three', 2], ['to', 3]]);
    expect([map.has('in'), map.get('in'), map.floor('in')]).toEqual([true, 3, ['to', 3]]);
    expect([map.has(''), map.delete('in'), map.size]).toEqual([false, true, 1]);
  });

  test('holds undefined as a key and as a value', () => {
    const map = new SortedMap<number | undefined, undefined>((a, b) => (a ?? 99) - (b ?? 99));
    expect(map.has(undefined)).toBe(false);
    map.set(undefined, undefined);
    expect(map.has(undefined)).toBe(true);
    expect(map.floor(100)).toEqual([undefined, undefined]);
    expect(map.delete(undefined)).toBe(true);
  });

  test('finds the floor of a key', () => {
    const floors = [-1, 0, 5, 10, 99].map((key) => mapOf([10, 0]).floor(key));
    expect(floors).toEqual([undefined, [0, 'v0'], [0, 'v0'], [10, 'v10'], [10, 'v10']]);
    expect(mapOf([]).floor(1)).toBeUndefined();
  });

  test('walks from a key', () => {
    const walks = [0, 2, 3, 5].map((key) => keysOf(mapOf([4, 1, 2]).from(key)));
    expect(walks).toEqual([[1, 2, 4], [2, 4], [4], []]);
  });

  test('is not changed by a change to an entry', () => {
    const map = mapOf([1]);
    for (const entry of [...map, ...map.from(0), map.floor(1)]) entry?.fill('changed');
    expect([...map]).toEqual([[1, 'v1']]);
  });

  test('finds a key by binary search', () => {
    const { keys, compare, callsOf } = largeMap();
    const map = mapOf(keys, compare);
    const calls = [
      callsOf(() => map.has(501)),
      callsOf(() => map.get(500)),
      callsOf(() => map.floor(501)),
      callsOf(() => map.set(501, 'new')),
      callsOf(() => map.delete(500)),
    ];
    expect(Math.max(...calls)).toBeLessThanOrEqual(50);
  });

  test('keeps its types', () => {
    const map = mapOf([]);
    expectTypeOf(map.get).returns.toEqualTypeOf<string | undefined>();
    expectTypeOf(map.floor).returns.toEqualTypeOf<[number, string] | undefined>();
    expectTypeOf(map.has).returns.toEqualTypeOf<boolean>();
    expectTypeOf(map.delete).returns.toEqualTypeOf<boolean>();
    expectTypeOf(map.size).toEqualTypeOf<number>();
    expectTypeOf(map.set).parameters.toEqualTypeOf<[number, string]>();
    expectTypeOf([...map]).toEqualTypeOf<[number, string][]>();
    expectTypeOf([...map.from(0)]).toEqualTypeOf<[number, string][]>();
  });
});

describe('range.ts', () => {
  test('includes the low key, and not the high key', () => {
    const view = new RangeView(mapOf([1, 2, 3, 4, 5]), 2, 4);
    expect([...view]).toEqual([[2, 'v2'], [3, 'v3']]);
    expect(view.size).toBe(2);
    expect([1, 2, 3, 4].map((key) => view.get(key))).toEqual([undefined, 'v2', 'v3', undefined]);
  });

  test("follows the map's order", () => {
    const view = new RangeView(mapOf([1, 2, 3, 4], (a, b) => b - a), 3, 1);
    expect(keysOf(view)).toEqual([3, 2]);
    expect(view.get(2)).toBe('v2');
  });

  test('shows later changes to the map', () => {
    const map = mapOf([2]);
    const view = new RangeView(map, 2, 9);
    expect(keysOf(view)).toEqual([2]);
    map.set(5, 'new');
    map.set(7, 'new');
    map.delete(2);
    expect([keysOf(view), view.size]).toEqual([[5, 7], 2]);
  });

  test('writes to the map, but only inside its range', () => {
    const map = mapOf([]);
    const view = new RangeView(map, 2, 4);
    view.set(2, 'in');
    expect(() => view.set(1, 'out')).toThrow(RangeError);
    expect(() => view.set(4, 'out')).toThrow(RangeError);
    expect([...map]).toEqual([[2, 'in']]);
  });

  test('clears all of its range, and nothing else', () => {
    const map = mapOf([1, 2, 3, 4, 5, 6]);
    new RangeView(map, 2, 6).clear();
    expect(keysOf(map)).toEqual([1, 6]);
  });

  test('finds one key of a large range by binary search', () => {
    const { keys, compare, callsOf } = largeMap();
    const view = new RangeView(mapOf(keys, compare), 0, 1000);
    expect(callsOf(() => expect(view.get(500)).toBe('v500'))).toBeLessThanOrEqual(50);
  });

  test('walks a small range without reading the whole map', () => {
    const { keys, compare, callsOf } = largeMap();
    const view = new RangeView(mapOf(keys, compare), 500, 506);
    expect(callsOf(() => expect(keysOf(view)).toEqual([500, 502, 504]))).toBeLessThanOrEqual(50);
  });

  test('keeps its types', () => {
    const view = new RangeView(mapOf([]), 0, 1);
    expectTypeOf(view.get).returns.toEqualTypeOf<string | undefined>();
    expectTypeOf(view.size).toEqualTypeOf<number>();
    expectTypeOf([...view]).toEqualTypeOf<[number, string][]>();
  });
});
