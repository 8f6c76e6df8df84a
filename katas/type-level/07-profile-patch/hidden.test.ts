import { expect, expectTypeOf, test } from 'vitest';
import { applyPatch, type Patch } from './solution.js';

interface Listing {
  title: string;
  stock: number;
  featured?: boolean;
  size?: { width: number; depth?: number };
}
const desk = (): Listing => ({ title: 'Desk', stock: 4, featured: true, size: { width: 120, depth: 60 } });

test('leaves absent and undefined fields as they are', () => {
  expect(applyPatch(desk(), {})).toEqual(desk());
  expect(applyPatch(desk(), { title: undefined, featured: undefined })).toEqual(desk());
});

test('stores zero, false and the empty string', () => {
  const patch = { title: '', stock: 0, featured: false };
  expect(applyPatch(desk(), patch)).toMatchObject(patch);
});

test('adds an optional field that was absent', () => {
  const lamp: Listing = { title: 'Lamp', stock: 1 };
  expect(applyPatch(lamp, { featured: true }).featured).toBe(true);
});

test('leaves no key behind when it removes a field', () => {
  expect(Object.keys(applyPatch(desk(), { size: null })).sort()).toEqual(['featured', 'stock', 'title']);
});

test('replaces a nested object whole', () => {
  expect(applyPatch(desk(), { size: { width: 90 } }).size).toEqual({ width: 90 });
});

test('changes neither argument', () => {
  const record = desk();
  const patch = { stock: 3, size: null };
  applyPatch(record, patch);
  expect(record).toEqual(desk());
  expect(patch).toEqual({ stock: 3, size: null });
});

test('accepts null for optional fields only', () => {
  expectTypeOf<Patch<Listing>['featured']>().toEqualTypeOf<boolean | null | undefined>();
  expectTypeOf<Patch<Listing>['stock']>().toEqualTypeOf<number | undefined>();
});

test("returns the record's type and rejects other fields", () => {
  expectTypeOf(applyPatch(desk(), { stock: 1 })).toEqualTypeOf<Listing>();
  // @ts-expect-error
  applyPatch(desk(), { colour: 'oak' });
});

test('keeps the objects of fields that it does not change', () => {
  const record = { id: 1, due: new Date(0) };
  expect(applyPatch(record, { id: 2 })).toEqual({ id: 2, due: new Date(0) });
});
