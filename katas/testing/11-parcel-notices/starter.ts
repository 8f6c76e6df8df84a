import { expect, test, vi } from 'vitest';
import { notify } from './subject.js';

test('tells the owner', () => {
  const send = vi.fn((owner: string, count: number) => true);
  notify([{ owner: 'Ana', arrived: true }], send);
  expect(send).toHaveBeenCalled();
});
