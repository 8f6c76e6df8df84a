import { expect, expectTypeOf, test } from 'vitest';
import { BadRow } from './bad-row.js';
import { RainLog } from './solution.js';

const good = { gauge: 'quay', mm: 3 };

function refusedRow(batch: unknown): unknown {
  try {
    new RainLog().add(batch);
    return 'nothing was refused';
  } catch (error) {
    return error instanceof BadRow ? error.index : error;
  }
}

test('adds up over several batches, with dry days and empty batches', () => {
  const log = new RainLog();
  log.add([good, { gauge: 'quay', mm: 0 }]);
  log.add([]);
  log.add([{ gauge: 'quay', mm: 0.5 }]);
  expect(log.total('quay')).toBe(3.5);
  expect(log.total('moor')).toBe(0);
});

test('throws a TypeError for a batch that is not an array', () => {
  for (const batch of [null, good, '', new Set([good])]) {
    expect(() => new RainLog().add(batch)).toThrow(TypeError);
  }
});

test('names the first bad row', () => {
  expect(refusedRow([{}, good])).toBe(0);
  expect(refusedRow([good, good, {}, good, {}])).toBe(2);
});

test('refuses a row of the wrong shape', () => {
  for (const row of [null, undefined, 'quay', { gauge: 'quay' }, { mm: 3 }, { gauge: 7, mm: 3 }, { gauge: 'quay', mm: null }]) {
    expect(refusedRow([good, row])).toBe(1);
  }
});

test('refuses an amount that is negative or not finite', () => {
  for (const mm of [-0.5, NaN, Infinity]) expect(refusedRow([{ gauge: 'quay', mm }])).toBe(0);
});

test('adds nothing from a batch that throws', () => {
  const log = new RainLog();
  log.add([good]);
  expect(() => log.add([good, { gauge: 'quay', mm: 'wet' }])).toThrow();
  expect(log.total('quay')).toBe(3);
});

test('is not affected by later changes to a batch or its rows', () => {
  const log = new RainLog();
  const row = { gauge: 'quay', mm: 8 };
  const batch = [row];
  log.add(batch);
  row.mm = NaN;
  batch.push(good);
  expect(log.total('quay')).toBe(8);
});

test('totals by the name of a gauge, and gives a number', () => {
  expectTypeOf(new RainLog().total('quay')).toEqualTypeOf<number>();
  // @ts-expect-error TS2345
  new RainLog().total(7);
});

test('accepts any string as the name of a gauge', () => {
  const log = new RainLog();
  expect(log.total('constructor')).toBe(0);
  log.add([{ gauge: '', mm: 2 }, { gauge: '__proto__', mm: 5 }]);
  expect([log.total(''), log.total('__proto__')]).toEqual([2, 5]);
});
