import { expect, test } from 'vitest';
import { announce, type Departure } from './solution.js';

test('announces a late train', () => {
  const text = announce({ status: 'late', platform: 4, minutes: 12 });
  expect(text).toBe('Platform 4, 12 min late');
});

test('does not let a late train leave out its minutes', () => {
  // @ts-expect-error
  const train: Departure = { status: 'late', platform: 4 };
});
