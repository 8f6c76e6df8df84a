import { expect, test } from 'vitest';
import { Machine, GroupMachine } from './solution.js';

test('sells tickets and gives change', () => {
  const machine = new Machine(150);
  machine.insert(200);
  machine.insert(200);
  expect(machine.buy(2)).toBe(100);
  expect(machine.credit).toBe(0);
});

test('gives a group its fifth ticket free', () => {
  expect(new GroupMachine(100).priceOf(5)).toBe(400);
});
