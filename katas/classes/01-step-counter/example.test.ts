import { expect, test } from 'vitest';
import { StepCounter } from './solution.js';

test('adds up the steps', () => {
  const counter = new StepCounter(100);
  counter.walk(70);
  counter.walk(40);
  expect(counter.steps).toBe(110);
  expect(counter.reached()).toBe(true);
});
