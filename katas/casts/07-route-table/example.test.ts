import { expect, test } from 'vitest';
import { routes } from './solution.js';

test('lets a caller use a path without testing it first', () => {
  expect(routes.list.path.toUpperCase()).toBe('/RECIPES');
  expect(routes.show.path(7)).toBe('/recipes/7');
});

test('has a route that removes a recipe', () => {
  expect(routes.remove.method).toBe('DELETE');
});
