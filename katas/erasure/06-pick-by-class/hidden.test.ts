import { expect, expectTypeOf, test } from 'vitest';
import { Circle, Ring, Shape, Square } from './shapes.js';
import { pick } from './solution.js';

test('counts an instance of a subclass, but not of a superclass', () => {
  const ring = new Ring(3);
  const shapes = [ring, new Circle(1)];
  expect(pick(shapes, Circle)).toEqual(shapes);
  expect(pick(shapes, Ring)).toHaveLength(1);
  expect(pick(shapes, Ring)[0]).toBe(ring);
});

test('takes an abstract class', () => {
  const shapes = pick([new Square(), new Date(0)], Shape);
  expect(shapes).toEqual([new Square()]);
  expectTypeOf(shapes).toEqualTypeOf<Shape[]>();
});

test('skips null, primitives and objects of the same shape', () => {
  const items = [null, undefined, 4, 'Square', { selected: false, side: 1 }];
  expect(pick(items, Square)).toEqual([]);
});

test('returns a new array and leaves the items alone', () => {
  const squares = [new Square()];
  expect(pick(squares, Square)).not.toBe(squares);
  pick(squares, Circle);
  expect(squares).toHaveLength(1);
});

test('takes read-only items, and infers the result from the class', () => {
  const items: readonly unknown[] = [new Circle(1)];
  expectTypeOf(pick(items, Circle)).toEqualTypeOf<Circle[]>();
  expectTypeOf(pick(items, Date)).toEqualTypeOf<Date[]>();
});

test('refuses a token that is not a class', () => {
  const neverCalled = () => {
    // @ts-expect-error
    pick([], 'Circle');
    // @ts-expect-error
    pick([], () => new Square());
  };
});

test('compares the class itself, not its name', () => {
  const other = new (class Circle {})();
  expect(pick([other], Circle)).toEqual([]);
});

test('keeps an item that appears twice', () => {
  const square = new Square();
  expect(pick([square, square], Square)).toHaveLength(2);
});

test('counts an instance of a subclass of a subclass', () => {
  expect(pick([new Ring(3)], Shape)).toHaveLength(1);
});
