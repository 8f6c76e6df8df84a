import { expect, expectTypeOf, test } from 'vitest';
import { Machine, GroupMachine } from './solution.js';

test('keeps the credit when it is too little', () => {
  const machine = new Machine(70);
  machine.insert(139);
  expect(machine.buy(2)).toBeUndefined();
  expect(machine.credit).toBe(139);
  expect(new Machine(70).credit).toBe(0);
});

test('takes coins through a callback', () => {
  const machine = new GroupMachine(10);
  [5, 20].forEach(machine.insert);
  expect(machine.credit).toBe(25);
});

test('makes every fifth ticket free for a group only', () => {
  const group = new GroupMachine(10);
  expect([4, 6, 9, 10].map((n) => group.priceOf(n))).toEqual([40, 50, 80, 80]);
  expect(new Machine(10).priceOf(10)).toBe(100);
});

test('sells at the group price, for the exact money', () => {
  const group: Machine = new GroupMachine(30);
  group.insert(120);
  expect(group.buy(5)).toBe(0);
  expect(group.credit).toBe(0);
});

test('keeps the price and the credit out of JSON', () => {
  for (const machine of [new Machine(731), new GroupMachine(731)]) {
    machine.insert(964);
    expect(JSON.stringify(machine)).not.toMatch(/731|964/);
  }
});

test('has a credit that cannot be assigned, and keeps its other types', () => {
  expectTypeOf<Machine['credit']>().toEqualTypeOf<number>();
  expectTypeOf<Machine['buy']>().returns.toEqualTypeOf<number | undefined>();
  const neverCalled = (machine: Machine) => {
    // @ts-expect-error TS2540
    machine.credit = 1000;
  };
});
