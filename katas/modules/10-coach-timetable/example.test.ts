import { expect, test } from 'vitest';
import board from './board.js';

test('shows the quickest trip', () => {
  expect(board(['York,70', 'Hull', 'Leeds,45,2b'])).toBe('Leeds, bay 2b');
});
