import { expect, test } from 'vitest';
import { BadRow } from './bad-row.js';
import { RainLog } from './solution.js';

test('totals the readings of one gauge', () => {
  const log = new RainLog();
  log.add([
    { gauge: 'weir', mm: 4 },
    { gauge: 'moor', mm: 11 },
    { gauge: 'weir', mm: 2 },
  ]);
  expect(log.total('weir')).toBe(6);
});

test('refuses a bad row when it arrives', () => {
  expect(() => new RainLog().add([{ gauge: 'weir', mm: '4' }])).toThrow(BadRow);
});
