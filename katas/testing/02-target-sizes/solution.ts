import { expect, test } from 'vitest';
import { toArray } from './subject.js';

const items = new Set(['b', 'a']);

test('fills a target that fits exactly', () => {
  const target = ['old', 'old'];
  expect(toArray(items, target)).toBe(target);
  expect(target).toEqual(['b', 'a']);
});

test('marks the end in the one slot that is left', () => {
  expect(toArray(items, ['old', 'old', 'old'])).toEqual(['b', 'a', null]);
});

test('leaves the slots after the marker alone', () => {
  const target = ['old', 'old', 'old', 'old'];
  expect(toArray(items, target)).toBe(target);
  expect(target).toEqual(['b', 'a', null, 'old']);
});

test('marks the end when there are no items', () => {
  expect(toArray(new Set<string>(), ['old', 'old'])).toEqual([null, 'old']);
});

test('does not touch a target that is too small', () => {
  const target = ['old'];
  expect(toArray(items, target)).toEqual(['b', 'a']);
  expect(target).toEqual(['old']);
});
