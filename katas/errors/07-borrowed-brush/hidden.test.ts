import { expect, expectTypeOf, test, vi } from 'vitest';
import { type Brush, withColour } from './solution.js';

test('restores the colour when draw throws, and passes the value on', () => {
  const brush = { colour: 'teal' };
  const thrown = { reason: 'No paper' };
  let caught: unknown;
  try {
    withColour(brush, 'red', () => {
      throw thrown;
    });
  } catch (error) {
    caught = error;
  }
  expect(caught).toBe(thrown);
  expect(brush.colour).toBe('teal');
});

test('draws once', () => {
  const draw = vi.fn();
  withColour({ colour: 'teal' }, 'red', draw);
  expect(draw).toHaveBeenCalledTimes(1);
});

test('can be nested', () => {
  const brush = { colour: 'teal' };
  const seen = withColour(brush, 'red', () => [
    withColour(brush, 'gold', () => brush.colour),
    brush.colour,
  ]);
  expect([...seen, brush.colour]).toEqual(['gold', 'red', 'teal']);
  expectTypeOf(seen).toEqualTypeOf<string[]>();
});

test('still takes colours as strings', () => {
  expectTypeOf<Brush['colour']>().toEqualTypeOf<string>();
});

test('undoes a change that draw made itself', () => {
  const brush = { colour: 'teal' };
  withColour(brush, 'teal', () => (brush.colour = 'pink'));
  expect(brush.colour).toBe('teal');
});
