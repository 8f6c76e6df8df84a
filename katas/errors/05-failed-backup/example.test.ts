import { expect, test } from 'vitest';
import { during, explain } from './solution.js';

test('keeps the reason for a failure', () => {
  let text = '';
  try {
    during('Backup', () => {
      throw new Error('Disk full');
    });
  } catch (error) {
    text = explain(error);
  }
  expect(text).toBe('Backup failed: Disk full');
});
