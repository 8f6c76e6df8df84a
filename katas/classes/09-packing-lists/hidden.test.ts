import { expect, expectTypeOf, test } from 'vitest';
import { Layout, Numbered, Bullets } from './solution.js';

test('starts every list at 1', () => {
  const layout = new Numbered();
  layout.print(['a', 'b']);
  expect(layout.print(['c', 'c', 'd'])).toBe('1. c\n2. c\n3. d');
});

test('keeps the symbol of each layout', () => {
  const layouts: Layout[] = [new Bullets('->'), new Bullets('[ ]')];
  const lists = layouts.map((layout) => layout.print(['a']));
  expect(lists).toEqual(['-> a', '[ ] a']);
});

test('works with a new subclass', () => {
  class Letters extends Layout {
    // Its own constructor, because that of Layout may be protected.
    constructor() {
      super();
    }

    protected override marker(index: number): string {
      return 'abc'.charAt(index);
    }
  }
  expect(new Letters().print(['x', 'y'])).toBe('a x\nb y');
  expectTypeOf(new Letters().print([])).toEqualTypeOf<string>();
});

test('allows no layout without a marker', () => {
  // @ts-expect-error
  new Layout();
  // @ts-expect-error TS2515
  class Forgetful extends Layout {}
});

test('hides the marker from other code', () => {
  expectTypeOf<Numbered>().not.toHaveProperty('marker');
  expectTypeOf<Bullets>().not.toHaveProperty('marker');
});
