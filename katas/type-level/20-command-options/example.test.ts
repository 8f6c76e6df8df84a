import { expect, expectTypeOf, test } from 'vitest';
import { parseOptions } from './solution.js';

test('reads and types each kind of option', () => {
  const options = parseOptions(
    { quiet: 'flag', format: ['png', 'webp'], 'width?': 'count' },
    ['--format=png', '--width=640'],
  );
  expect(options).toEqual({ quiet: false, format: 'png', width: 640 });
  expectTypeOf(options.quiet).toEqualTypeOf<boolean>();
  expectTypeOf(options.format).toEqualTypeOf<'png' | 'webp'>();
  expectTypeOf(options.width).toEqualTypeOf<number | undefined>();
});

test('refuses a word that is not in the list', () => {
  const parse = () => parseOptions({ format: ['png'] }, ['--format=gif']);
  expect(parse).toThrow(RangeError);
});
