import { expect, expectTypeOf, test } from 'vitest';
import { Door } from './door.js';
import { parseTile, Tile } from './tile.js';

test('a door extends the Tile that tile.ts exports', () => {
  const door = new Door('+');
  expect(door).toBeInstanceOf(Tile);
  door.isOpen = true;
  expect(door.canEnter()).toBe(true);
});

test('parseTile makes a Door for a plus sign only', () => {
  expect(parseTile('+')).toBeInstanceOf(Door);
  expect(parseTile('#')).toBeInstanceOf(Tile);
  expect(parseTile('#')).not.toBeInstanceOf(Door);
  expect([parseTile('#').symbol, parseTile('#').canEnter()]).toEqual([
    '#',
    false,
  ]);
});

test('the types stay as they are', () => {
  expectTypeOf(parseTile).toEqualTypeOf<(symbol: string) => Tile>();
  expectTypeOf<Pick<Tile, 'symbol'>>().toEqualTypeOf<{
    readonly symbol: string;
  }>();
  expectTypeOf<Tile['canEnter']>().toEqualTypeOf<() => boolean>();
  expectTypeOf<Door['canEnter']>().toEqualTypeOf<() => boolean>();
});
