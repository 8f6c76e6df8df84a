import { expect, expectTypeOf, test } from 'vitest';
import type { Point } from './distance.js';
import * as maps from './solution.js';
import { started } from './started.js';
import type { TileCache } from './tiles.js';
import * as zoom from './zoom.js';

test('exports exactly three values', () => {
  expect(Object.keys(maps).sort()).toEqual(['distance', 'level', 'zoomIn']);
  expect(maps.distance({ x: -5, y: 1 }, { x: 0, y: 13 })).toBe(13);
});

test('exports both types', () => {
  expectTypeOf<maps.Point>().toEqualTypeOf<Point>();
  expectTypeOf<maps.TileCache>().toEqualTypeOf<TileCache>();
});

test('level follows zoomIn', () => {
  maps.zoomIn();
  zoom.zoomIn();
  expect(maps.level).toBe(3);
});

test('does not run tiles.ts', () => {
  expect(started).toEqual([]);
});
