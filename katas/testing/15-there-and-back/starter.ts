import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './subject.js';

test('reads back what it wrote', () => {
  expect(unpack(pack(['milk', 'bread']))).toEqual(['milk', 'bread']);
});
