import { expect, test } from 'vitest';
import { postage } from './solution.js';

test('charges 720 for express', () => {
  expect(postage('express')).toBe(720);
});

test('does not compile with a service that the shop does not have', () => {
  // The next comment means: this test passes only if the call is an error.
  // @ts-expect-error
  const neverCalled = () => postage('pigeon');
});
