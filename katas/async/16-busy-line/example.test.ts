import { expect, test } from 'vitest';
import { retry } from './solution.js';

test('tries again after a failure', async () => {
  let tries = 0;
  async function dial() {
    if (++tries < 3) throw 'busy';
    return 'Hello';
  }
  expect(await retry(dial, [1, 2], (error) => error === 'busy')).toBe('Hello');
});
