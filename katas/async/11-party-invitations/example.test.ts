import { expect, test } from 'vitest';
import { invite } from './solution.js';

test('reports a failure beside the successes', async () => {
  const report = await invite(['Ana', 'Bo'], async (guest) => {
    if (guest === 'Ana') throw 'No such address';
  });
  expect(report).toEqual({
    reached: ['Bo'],
    failed: [{ guest: 'Ana', reason: 'No such address' }],
  });
});
