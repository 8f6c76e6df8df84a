import { expect, test } from 'vitest';
import * as maps from './solution.js';

test('measures a distance', () => {
  expect(maps.distance({ x: 0, y: 0 }, { x: 3, y: 4 })).toBe(5);
});
