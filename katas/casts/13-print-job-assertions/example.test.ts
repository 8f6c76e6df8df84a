import { expect, test } from 'vitest';
import { ensure, ensureOneOf, ensurePresent } from './solution.js';

test('narrows by a condition', () => {
  const sheets = (pages: unknown) => {
    ensure(typeof pages === 'number');
    return Math.ceil(pages / 2);
  };
  expect(sheets(5)).toBe(3);
  expect(() => sheets('5')).toThrow(TypeError);
});

test('narrows away undefined', () => {
  const tray = new Map([[1, 'upper']]).get(1);
  ensurePresent(tray);
  expect(tray.toUpperCase()).toBe('UPPER');
});

test('refuses a value that is not an option', () => {
  expect(() => ensureOneOf('A0', ['A4', 'A5'])).toThrow(TypeError);
});
