import { expectTypeOf, test } from 'vitest';
import { column } from './subject.js';

interface Plant {
  name: string;
  light: 'sun' | 'shade';
  height?: number;
}

const plants: readonly Plant[] = [{ name: 'fern', light: 'shade' }];

test('has the type of the one property', () => {
  expectTypeOf(column(plants, 'name')).toEqualTypeOf<string[]>();
});

test('keeps a union of literals', () => {
  expectTypeOf(column(plants, 'light')).toEqualTypeOf<('sun' | 'shade')[]>();
});

test('includes undefined for an optional property', () => {
  const heights = column(plants, 'height');
  expectTypeOf(heights).toEqualTypeOf<(number | undefined)[]>();
});
