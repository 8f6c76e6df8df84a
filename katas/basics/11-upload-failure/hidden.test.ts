import { expect, expectTypeOf, test } from 'vitest';
import { reasonFor } from './solution.js';

test('gives any string, and the message of any kind of Error', () => {
  expect(reasonFor('No signal')).toBe('No signal');
  expect(reasonFor(new RangeError('Too large'))).toBe('Too large');
});

test('gives the message of a plain object', () => {
  expect(reasonFor({ code: 401, message: 'Signed out' })).toBe('Signed out');
});

test('falls back for null and undefined', () => {
  expect(reasonFor(null)).toBe('Upload failed');
  expect(reasonFor(undefined)).toBe('Upload failed');
});

test('falls back for an object without a message', () => {
  expect(reasonFor({ code: 500 })).toBe('Upload failed');
});

test('falls back for a message that is not a string', () => {
  expect(reasonFor({ message: 404 })).toBe('Upload failed');
  expect(reasonFor({ message: null })).toBe('Upload failed');
});

test('takes an unknown value', () => {
  expectTypeOf(reasonFor).parameter(0).toBeUnknown();
});

test('still returns a string', () => {
  expectTypeOf(reasonFor).returns.toExtend<string>();
});

test('gives an empty string or message as it is', () => {
  expect(reasonFor('')).toBe('');
  expect(reasonFor({ message: '' })).toBe('');
});

test('gives a message that the object inherits', () => {
  class Offline {
    get message() {
      return 'No network';
    }
  }
  expect(reasonFor(new Offline())).toBe('No network');
});
