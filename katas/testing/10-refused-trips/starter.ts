import { test } from 'vitest';
import { book } from './subject.js';

test('refuses a bad trip', () => {
  // @ts-expect-error
  book({ kind: 'circular', out: 'Monday' });
});
