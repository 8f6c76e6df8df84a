import { expect, expectTypeOf, test } from 'vitest';
import {
  type Item,
  type Report,
  type Changes,
  type Notice,
  register,
  amend,
  noticeOf,
} from './solution.js';

const bag = Object.freeze({ id: 8, what: 'bag', place: 'Cafe', claimed: true });
const withOwner = Object.freeze({ ...bag, owner: 'Ana' });

test('defines the three types', () => {
  expectTypeOf<Readonly<Report>>().toEqualTypeOf<
    Readonly<{ what: string; place: string }>
  >();
  expectTypeOf<Readonly<Changes>>().toEqualTypeOf<
    Readonly<{ place?: string; claimed?: boolean }>
  >();
  expectTypeOf<Readonly<Notice>>().toEqualTypeOf<
    Readonly<{ id: number; what: string }>
  >();
});

test('registers only what belongs in a report', () => {
  expect(register(withOwner, 0)).toEqual({ ...bag, id: 0, claimed: false });
});

test('applies changes that are false or empty', () => {
  const changes = { place: '', claimed: false };
  expect(amend(bag, changes)).toEqual({ ...bag, ...changes });
});

test('ignores changes that are missing or undefined', () => {
  expect(amend(bag, { place: undefined, claimed: undefined })).toEqual(bag);
  expect(amend(bag, {})).toEqual(bag);
  expect(amend(bag, {})).not.toBe(bag);
});

test('lets nothing else into an amended item', () => {
  const changes = { id: 99, what: 'gold', place: 'Desk' };
  expect(amend(withOwner, changes)).toEqual({ ...bag, place: 'Desk' });
});

test('shows only the id and the description in a notice', () => {
  expect(noticeOf(withOwner)).toEqual({ id: 8, what: 'bag' });
});

test('keeps the types of the results', () => {
  expectTypeOf(register).returns.toExtend<Item>();
  expectTypeOf(amend).returns.toExtend<Item>();
  expectTypeOf(noticeOf).returns.toExtend<Notice>();
});
