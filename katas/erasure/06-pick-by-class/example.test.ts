import { expect, test } from 'vitest';
import { Circle, Square } from './shapes.js';
import { pick } from './solution.js';

test('picks the circles', () => {
  const circles = pick([new Circle(2), new Square(), new Circle(5)], Circle);
  expect(circles.map((circle) => circle.radius)).toEqual([2, 5]);
});
