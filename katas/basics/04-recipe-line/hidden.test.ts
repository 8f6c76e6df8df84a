import { expect, expectTypeOf, test } from 'vitest';
import { type Ingredient, recipeLine } from './solution.js';

test('writes any ingredient that has a note', () => {
  const nuts = { name: 'walnuts', grams: 75, note: 'chopped' };
  expect(recipeLine(nuts)).toBe('75 g walnuts (chopped)');
});

test('writes any ingredient that has no note', () => {
  expect(recipeLine({ name: 'salt', grams: 2.5 })).toBe('2.5 g salt');
});

test('lets the note be left out', () => {
  const sugar: Ingredient = { name: 'sugar', grams: 100 };
});

test('requires a name and a weight', () => {
  // @ts-expect-error
  const weightless: Ingredient = { name: 'sugar', note: 'brown' };
  // @ts-expect-error
  const nameless: Ingredient = { grams: 100, note: 'brown' };
});

test('gives each property its type', () => {
  expectTypeOf<Ingredient['name']>().toEqualTypeOf<string>();
  expectTypeOf<Ingredient['grams']>().toEqualTypeOf<number>();
  expectTypeOf<Ingredient['note']>().toEqualTypeOf<string | undefined>();
});

test('still returns a string', () => {
  expectTypeOf(recipeLine).returns.toExtend<string>();
});

test('prints the name and the note unchanged, whatever they say', () => {
  const odd = { name: 'spice (undefined)', grams: 0, note: 'undefined' };
  expect(recipeLine(odd)).toBe('0 g spice (undefined) (undefined)');
  expect(recipeLine({ name: 'mix ()', grams: 1 })).toBe('1 g mix ()');
});

test('refuses a misspelled property', () => {
  // @ts-expect-error
  const sugar: Ingredient = { name: 'sugar', grams: 100, noet: 'brown' };
});

test('still takes only a whole ingredient', () => {
  // @ts-expect-error
  const neverCalled = () => recipeLine({ name: 'sugar' });
});
