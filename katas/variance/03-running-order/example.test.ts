import { expect, test } from 'vitest';
import { runningOrder } from './solution.js';

type Band = { name: string; minutes: number; instruments: string[] };

const host = { name: 'Host', minutes: 5 };
const brass: Band = { name: 'Brass', minutes: 40, instruments: ['tuba'] };
const folk: Band = { name: 'Folk', minutes: 25, instruments: ['fiddle'] };

test('opens with the host, then goes from short to long', () => {
  expect(runningOrder([brass, folk], host)).toEqual([host, folk, brass]);
});

test('keeps the host out of the bands', () => {
  const bands: Band[] = [folk, brass];
  runningOrder(bands, host);
  expect(bands).toEqual([folk, brass]);
});
