import { expect, test } from 'vitest';
import { reasonFor } from './solution.js';

test('gives the message of an Error', () => {
  expect(reasonFor(new Error('Disk full'))).toBe('Disk full');
});

test('gives a string as it is', () => {
  expect(reasonFor('Timed out')).toBe('Timed out');
});

test('falls back for a number', () => {
  expect(reasonFor(413)).toBe('Upload failed');
});
