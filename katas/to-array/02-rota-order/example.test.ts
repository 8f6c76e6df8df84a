import { expect, test } from 'vitest';
import { Rota } from './solution.js';

test('starts with the member whose turn it is', () => {
  const rota = new Rota(['red', 'green', 'blue']);
  rota.advance();
  expect(rota.toArray()).toEqual(['green', 'blue', 'red']);
});
