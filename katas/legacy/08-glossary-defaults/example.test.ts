import { expect, expectTypeOf, test } from 'vitest';
import { Glossary } from './solution.js';

test('still works for an old caller', () => {
  const terms: Glossary = new Glossary();
  terms.define('aft', 'at the back');
  expect(terms.lookUp('aft')?.toUpperCase()).toBe('AT THE BACK');
});

test('holds other values for a new caller', () => {
  const pages = new Glossary<number[]>();
  pages.define('aft', [4, 19]);
  expectTypeOf(pages.lookUp('aft')).toEqualTypeOf<number[] | undefined>();
});
