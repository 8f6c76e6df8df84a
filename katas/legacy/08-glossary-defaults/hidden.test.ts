import { expect, expectTypeOf, test } from 'vitest';
import { type Entry, Glossary, glossaryOf } from './solution.js';

test('keeps a bare Glossary to strings', () => {
  const terms = new Glossary();
  expectTypeOf(terms.lookUp('keel')).toEqualTypeOf<string | undefined>();
  // @ts-expect-error TS2345
  terms.define('keel', 1);
  // @ts-expect-error TS2345
  terms.define(1, 'keel');
  // @ts-expect-error TS2345
  terms.lookUp(1);
});

test('keeps an old subclass compiling', () => {
  class Loud extends Glossary {
    shout(key: string) {
      return this.lookUp(key)?.toUpperCase();
    }
  }
  const terms = new Loud();
  terms.define('bow', 'front');
  expect(terms.shout('bow')).toBe('FRONT');
});

test('keeps a bare Entry to read-only strings', () => {
  expectTypeOf<Entry>().toEqualTypeOf<{ readonly key: string; readonly value: string }>();
});

test('keeps glossaryOf() with no entries to strings', () => {
  const terms = glossaryOf();
  expectTypeOf(terms.entries()).toEqualTypeOf<Entry<string, string>[]>();
  expect(terms.entries()).toEqual([]);
});

test('keeps string keys when only the value type is given', () => {
  expectTypeOf<Entry<Date>>().toEqualTypeOf<{ readonly key: string; readonly value: Date }>();
  expectTypeOf(new Glossary<Date>().entries()).toEqualTypeOf<Entry<Date, string>[]>();
  expectTypeOf(glossaryOf<Date>().entries()).toEqualTypeOf<Entry<Date, string>[]>();
});

test('takes the key type second', () => {
  const day = new Date(0);
  const holidays = new Glossary<boolean, Date>();
  holidays.define(day, true);
  expect(holidays.lookUp(day)).toBe(true);
  expectTypeOf(holidays.lookUp(day)).toEqualTypeOf<boolean | undefined>();
});

test('infers both types from a readonly array of entries', () => {
  const entries: readonly { key: number; value: string[] }[] = [
    { key: 404, value: ['not', 'found'] },
    { key: 200, value: ['ok'] },
  ];
  const codes = glossaryOf(entries);
  expectTypeOf(codes).toEqualTypeOf<Glossary<string[], number>>();
  expect(codes.entries()).toEqual(entries);
});

test('keeps keys apart that only print the same', () => {
  const notes = new Glossary<string, number | string>();
  notes.define(1, 'number');
  notes.define('1', 'text');
  expect([notes.lookUp(1), notes.lookUp('1')]).toEqual(['number', 'text']);
});

test('still replaces a value, and gives back any value, even 0', () => {
  const pages = new Glossary<number>();
  pages.define('aft', 4);
  pages.define('aft', 0);
  expect(pages.lookUp('aft')).toBe(0);
});
