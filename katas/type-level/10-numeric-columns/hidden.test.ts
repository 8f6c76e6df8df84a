import { expect, expectTypeOf, test } from 'vitest';
import { average, type NumericKey } from './solution.js';

interface Report {
  site: string;
  celsius: number;
  gust: number | null;
  snow?: number;
  warning: 0 | 1 | 2;
  visibility: number | 'fog';
  remark?: string;
}
const report = (fields: Partial<Report>): Report => ({
  site: 'Quay',
  celsius: 0,
  gust: null,
  warning: 0,
  visibility: 'fog',
  ...fields,
});

test('names exactly the numeric columns', () => {
  expectTypeOf<NumericKey<Report>>().toEqualTypeOf<'celsius' | 'gust' | 'snow' | 'warning'>();
});

test('rejects a column that holds only some numbers', () => {
  // @ts-expect-error
  average([report({})], 'visibility');
});

test('counts zero and negative readings', () => {
  const reports: readonly Report[] = [-3, 0, 9].map((celsius) => report({ celsius }));
  expect(average(reports, 'celsius')).toBe(2);
  expect(average([report({})], 'celsius')).toBe(0);
});

test('leaves out the blanks', () => {
  const reports = [report({ gust: 40 }), report({ snow: 5 }), report({ gust: 20, snow: undefined })];
  expect(average(reports, 'gust')).toBe(30);
  expect(average(reports, 'snow')).toBe(5);
});

test('gives undefined when there is no reading', () => {
  const none: Report[] = [];
  expect(average(none, 'celsius')).toBeUndefined();
  expect(average([report({})], 'gust')).toBeUndefined();
  expectTypeOf(average(none, 'celsius')).toEqualTypeOf<number | undefined>();
});

test('does not round the mean, and counts equal readings', () => {
  const reports = [1, 1, 1.75, 0].map((celsius) => report({ celsius }));
  expect(average(reports, 'celsius')).toBeCloseTo(0.9375, 8);
});
