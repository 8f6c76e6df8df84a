import { expect, test } from 'vitest';
import { runningOrder } from './solution.js';

type Band = { name: string; minutes: number; instruments: string[] };

const compere = { name: 'Compere', minutes: 5 };
const brass: Band = { name: 'Brass', minutes: 40, instruments: ['tuba'] };
const folk: Band = { name: 'Folk', minutes: 25, instruments: ['fiddle'] };

test('opens with the compere, then goes from short to long', () => {
  expect(runningOrder([brass, folk], compere)).toEqual([compere, folk, brass]);
});

test('keeps the compere out of the bands', () => {
  const bands: Band[] = [folk, brass];
  runningOrder(bands, compere);
  expect(bands).toEqual([folk, brass]);
});
