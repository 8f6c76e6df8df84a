import { expect, test } from 'vitest';
import { average } from './solution.js';

const days = [
  { station: 'Lerwick', rain: 6 },
  { station: 'Tiree', rain: 2 },
];

test('averages a numeric column', () => {
  expect(average(days, 'rain')).toBe(4);
});

test('rejects a column of text', () => {
  // @ts-expect-error
  average(days, 'station');
});
