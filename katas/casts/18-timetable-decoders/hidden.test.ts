import { expect, expectTypeOf, test } from 'vitest';
import { DecodeError, type Decoder } from './decoder.js';
import { count, listOf, nullable, objectOf, text } from './solution.js';

function refusedAt(decoder: Decoder<unknown>, value: unknown): unknown {
  try {
    decoder(value, 'top');
    return 'nothing was refused';
  } catch (error) {
    return error instanceof DecodeError ? error.path : error;
  }
}

const date: Decoder<Date> = (value, path) => new Date(text(value, path));

test('text accepts strings only', () => {
  expect(text('', 'top')).toBe('');
  for (const value of [1, null, undefined, ['a']]) expect(refusedAt(text, value)).toBe('top');
});

test('count accepts whole numbers from zero only', () => {
  expect(count(0, 'top')).toBe(0);
  expect(count(5_000_000_000, 'top')).toBe(5_000_000_000);
  for (const value of [-1, 1.5, NaN, Infinity, '1', null]) expect(refusedAt(count, value)).toBe('top');
});

test('nullable accepts null, and leaves the rest to the inner decoder', () => {
  expect(nullable(count)(null, 'top')).toBeNull();
  expect(nullable(count)(0, 'top')).toBe(0);
  expect(refusedAt(nullable(count), undefined)).toBe('top');
  expect(refusedAt(nullable(listOf(count)), [1, 'x'])).toBe('top[1]');
});

test('listOf refuses what is not an array', () => {
  for (const value of ['ab', null, { length: 0 }]) expect(refusedAt(listOf(text), value)).toBe('top');
});

test('listOf returns a new array of what the item decoder returns', () => {
  const empty: unknown[] = [];
  expect(listOf(text)(empty, 'top')).not.toBe(empty);
  expect(listOf(date)(['2031-04-01'], 'top')).toEqual([new Date('2031-04-01')]);
});

test('objectOf refuses null, arrays and primitives', () => {
  for (const value of [null, undefined, [], 'ab']) {
    expect(refusedAt(objectOf({ length: count }), value)).toBe('top');
  }
});

test('objectOf returns a new object with just the decoded fields', () => {
  const input = { leaves: '2031-04-01', crew: 9 };
  expect(objectOf({ leaves: date })(input, 'top')).toEqual({ leaves: new Date('2031-04-01') });
  expect(input).toEqual({ leaves: '2031-04-01', crew: 9 });
});

test('objectOf decodes a missing field as undefined', () => {
  const orZero: Decoder<number> = (value, path) => (value === undefined ? 0 : count(value, path));
  expect(refusedAt(objectOf({ port: text }), {})).toBe('top.port');
  expect(objectOf({ cars: orZero })({}, 'top')).toEqual({ cars: 0 });
});

test('reports the first bad value, in the order of the fields', () => {
  const route = objectOf({ stops: listOf(objectOf({ port: text, wait: count })) });
  const stops = [{ port: 'Coll', wait: 5 }, { wait: -1, port: null }, 3];
  expect(refusedAt(route, { stops })).toBe('top.stops[1].port');
  expect(refusedAt(objectOf({ wait: count, port: text }), { port: 1, wait: 'x' })).toBe('top.wait');
});

test('infers the type of a nested decoder', () => {
  const sailing = objectOf({ leaves: date, ship: nullable(objectOf({ name: text })), decks: listOf(count) });
  expectTypeOf(sailing).returns.toEqualTypeOf<{ leaves: Date; ship: { name: string } | null; decks: number[] }>();
});

test('does not compile a field that is not a decoder', () => {
  const neverCalled = () => {
    // @ts-expect-error
    objectOf({ port: 'text' });
  };
});

test('objectOf passes a falsy field to its decoder unchanged', () => {
  const input = { port: '', seats: 0, ship: null };
  expect(objectOf({ port: text, seats: count, ship: nullable(text) })(input, 'top')).toEqual(input);
});

test('listOf gives each item its own path, even among equal items', () => {
  const pathOf: Decoder<string> = (_value, path) => path;
  expect(listOf(pathOf)([5, 5], 'top')).toEqual(['top[0]', 'top[1]']);
});
