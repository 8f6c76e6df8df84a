import { expect, test } from 'vitest';
import { toEnv } from './solution.js';

test('names each variable after its setting', () => {
  const env = toEnv('db', { host: 'primary', port: 5432 });
  expect(env.DB_PORT).toBe('5432');
  // @ts-expect-error
  env.DB_PROT;
});
