import { expect, expectTypeOf, test } from 'vitest';
import { StepCounter } from './solution.js';

test('reaches the goal at exactly that many steps', () => {
  const counter = new StepCounter(8000);
  counter.walk(7999);
  expect(counter.reached()).toBe(false);
  counter.walk(1);
  expect(counter.reached()).toBe(true);
  expect(new StepCounter(0).reached()).toBe(true);
});

test('keeps the numbers of each counter apart', () => {
  const first = new StepCounter(5);
  first.walk(3);
  const second = new StepCounter(9);
  expect([first.goal, first.steps]).toEqual([5, 3]);
  expect([second.goal, second.steps]).toEqual([9, 0]);
});

test('has a goal that is a readonly number', () => {
  expectTypeOf<StepCounter['goal']>().toEqualTypeOf<number>();
  const neverCalled = (counter: StepCounter) => {
    // @ts-expect-error TS2540
    counter.goal = 1;
  };
});

test('keeps the types of steps and reached', () => {
  expectTypeOf<StepCounter['steps']>().toEqualTypeOf<number>();
  expectTypeOf(new StepCounter(1).reached()).toEqualTypeOf<boolean>();
});
