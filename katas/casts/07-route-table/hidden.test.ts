import { expect, expectTypeOf, test } from 'vitest';
import type { Routes } from './route.js';
import { routes } from './solution.js';

test('keeps the routes that it had', () => {
  expect(routes.list).toEqual({ method: 'GET', path: '/recipes' });
  expect(routes.add).toEqual({ method: 'POST', path: '/recipes' });
  expect(routes.show.method).toBe('GET');
});

test('builds the paths of show and remove from the id', () => {
  expect(routes.show.path(12)).toBe('/recipes/12');
  expect(routes.remove.path(305)).toBe('/recipes/305');
});

test('types the fixed paths as strings', () => {
  expectTypeOf(routes.list.path).toExtend<string>();
  expectTypeOf(routes.add.path).toExtend<string>();
});

test('takes only a number as an id', () => {
  // @ts-expect-error TS2345
  routes.show.path('7');
  // @ts-expect-error TS2345
  routes.remove.path('7');
});

test('knows the exact method of each route', () => {
  expectTypeOf(routes.list.method).toEqualTypeOf<'GET'>();
  expectTypeOf(routes.add.method).toEqualTypeOf<'POST'>();
  expectTypeOf(routes.show.method).toEqualTypeOf<'GET'>();
  expectTypeOf(routes.remove.method).toEqualTypeOf<'DELETE'>();
});

test('can be passed where Routes is expected', () => {
  const count = (table: Routes) => Object.keys(table).length;
  expect(count(routes)).toBe(4);
});
