import { expect, test, vi } from 'vitest';
import { notify } from './subject.js';

const parcels = [
  { owner: 'Bo', arrived: true },
  { owner: 'Ana', arrived: true },
  { owner: 'Cy', arrived: false },
  { owner: 'Ana', arrived: false },
  { owner: 'Bo', arrived: true },
];

test('tells each owner once how many parcels have arrived', () => {
  const send = vi.fn((owner: string, count: number) => true);
  expect(notify(parcels, send)).toBe(2);
  expect(send).toHaveBeenCalledTimes(2);
  expect(send).toHaveBeenCalledWith('Ana', 1);
  expect(send).toHaveBeenCalledWith('Bo', 2);
});

test('goes on after a failure, and neither repeats nor counts it', () => {
  const send = vi.fn((owner: string, count: number) => false);
  expect(notify(parcels, send)).toBe(0);
  expect(send.mock.calls.map(([owner]) => owner).sort()).toEqual(['Ana', 'Bo']);
});
