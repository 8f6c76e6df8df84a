import { expect, expectTypeOf, test } from 'vitest';
import { HashTable } from './solution.js';

/** A table whose keys are their own hashes. */
function tableOf(...keys: number[]) {
  const table = new HashTable<number, string | undefined>({
    hash: (key) => key,
    equals: (a, b) => a === b,
  });
  for (const key of keys) table.set(key, `v${key}`);
  return table;
}

/** A table in which words of one length collide, and case is ignored. */
const wordTable = () =>
  new HashTable<string, number>({
    hash: (word) => word.length,
    equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
  });

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test('starts with eight empty buckets', () => {
  const table = tableOf();
  expect(table.size).toBe(0);
  expect(table.get(3)).toBeUndefined();
  expect(table.chainLengths()).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
});

test('replaces the value of an equal key', () => {
  const table = wordTable();
  table.set('pawn', 1);
  table.set('PAWN', 2);
  expect(table.get('Pawn')).toBe(2);
  expect(table.size).toBe(1);
});

test('does not take a key with the same hash for an equal one', () => {
  const table = wordTable();
  table.set('rook', 5);
  expect(table.get('king')).toBeUndefined();
  expect(table.delete('king')).toBe(false);
  expect(table.size).toBe(1);
});

test('deletes one entry from anywhere in a chain', () => {
  const words = ['king', 'rook', 'pawn'];
  for (const gone of words) {
    const table = wordTable();
    for (const word of words) table.set(word, 1);
    expect(table.delete(gone.toUpperCase())).toBe(true);
    expect(table.size).toBe(2);
    expect(words.filter((word) => table.get(word) === undefined)).toEqual([gone]);
  }
});

test('counts an entry whose value is undefined', () => {
  const table = tableOf();
  table.set(1, undefined);
  table.set(1, undefined);
  expect(table.size).toBe(1);
  expect(table.delete(1)).toBe(true);
  expect(table.size).toBe(0);
});

test('keeps keys with negative hashes in its buckets', () => {
  const keys = [-1, -8, -13, -(2 ** 31)];
  const table = tableOf(...keys);
  expect(sum(table.chainLengths())).toBe(4);
  for (const key of keys) expect(table.get(key)).toBe(`v${key}`);
});

test('doubles only when it is more than three quarters full', () => {
  const table = tableOf();
  const counts: number[] = [];
  for (let key = 1; key <= 13; key++) {
    table.set(key, 'new');
    table.set(key, 'replaced');
    counts.push(table.chainLengths().length);
  }
  expect(counts).toEqual([8, 8, 8, 8, 8, 8, 16, 16, 16, 16, 16, 16, 32]);
});

test('moves entries to their new buckets when it doubles', () => {
  const table = tableOf(0, 8, 16, 1, 9, 15);
  expect(table.chainLengths()).toEqual([3, 2, 0, 0, 0, 0, 0, 1]);
  table.set(10, 'v10');
  expect(table.chainLengths()).toEqual([2, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 1]);
});

test('loses nothing over several doublings', () => {
  const keys = Array.from({ length: 100 }, (_, i) => (i - 50) * 37);
  const table = tableOf(...keys);
  expect(table.size).toBe(100);
  expect(keys.filter((key) => table.get(key) !== `v${key}`)).toEqual([]);
});

test('keeps its buckets when entries are deleted', () => {
  const keys = [1, 2, 3, 4, 5, 6, 7];
  const table = tableOf(...keys);
  for (const key of keys) table.delete(key);
  expect(table.chainLengths()).toEqual(new Array<number>(16).fill(0));
});

test('takes and gives its key and value types only', () => {
  const table = wordTable();
  expectTypeOf(table.get('a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(table.delete('a')).toEqualTypeOf<boolean>();
  expectTypeOf(table.size).toEqualTypeOf<number>();
  const neverCalled = () => {
    // @ts-expect-error TS2345
    table.set('a', 'one');
    // @ts-expect-error TS2345
    table.get(1);
    // @ts-expect-error
    new HashTable<number, string>({ hash: (key) => key, equals: (a, b) => a - b });
  };
});

test('spreads keys by their hashes alone, even keys that print the same', () => {
  const table = new HashTable<{ id: () => number }, number>({
    hash: (key) => key.id() % 2,
    equals: (a, b) => a.id() === b.id(),
  });
  for (const id of [0, 1, 2]) table.set({ id: () => id }, id);
  expect([0, 1, 2].map((id) => table.get({ id: () => id }))).toEqual([0, 1, 2]);
  expect(table.chainLengths()).toEqual([2, 1, 0, 0, 0, 0, 0, 0]);
});

test('keeps doubling, with every key in the bucket of its hash', () => {
  const keys = Array.from({ length: 60 }, (_, i) => i * i * 1_009);
  const lengths = new Array<number>(128).fill(0);
  for (const key of keys) lengths[key % 128]++;
  expect(tableOf(...keys).chainLengths()).toEqual(lengths);
});
