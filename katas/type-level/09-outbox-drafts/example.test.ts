import { expect, test } from 'vitest';
import { forward, send } from './solution.js';

test('sends a draft and forwards the message', () => {
  const message = send({ kind: 'text', body: 'Hello' }, 1, new Date(0));
  expect(message.id).toBe(1);
  expect(forward(message)).toEqual({ kind: 'text', body: 'Hello' });
});
