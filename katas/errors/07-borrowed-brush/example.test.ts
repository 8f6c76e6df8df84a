import { expect, test } from 'vitest';
import { withColour } from './solution.js';

test('changes the colour only while drawing', () => {
  const brush = { colour: 'grey' };
  expect(withColour(brush, 'red', () => brush.colour)).toBe('red');
  expect(brush.colour).toBe('grey');
});
