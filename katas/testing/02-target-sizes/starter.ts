import { expect, test } from 'vitest';
import { toArray } from './subject.js';

test('copies the items', () => {
  const result = toArray(new Set(['a', 'b']), [null, null, null]);
  expect(result).toEqual(['a', 'b', null]);
});
