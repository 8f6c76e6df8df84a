import { expect, expectTypeOf, test } from 'vitest';
import { type Act, runningOrder } from './solution.js';

const act = (name: string, minutes: number) => ({ name, minutes });
const names = (acts: readonly Act[]) => acts.map(({ name }) => name).join(' ');
const host = act('host', 30);

test('puts the host first, even ahead of shorter acts', () => {
  const acts = [act('a', 100), act('b', 9), act('c', 45)];
  expect(names(runningOrder(acts, host))).toBe('host b c a');
});

test('keeps acts of equal length in their order', () => {
  const acts = [act('z', 40), act('m', 35), act('a', 40)];
  expect(names(runningOrder(acts, host))).toBe('host m z a');
});

test("leaves the caller's array in its order", () => {
  const acts = [act('a', 60), act('b', 40)];
  runningOrder(acts, host);
  expect(names(acts)).toBe('a b');
});

test('returns a new array of the same objects', () => {
  const acts = [act('a', 60)];
  const order: Act[] = runningOrder(acts, host);
  expect(order).not.toBe(acts);
  expect(order[0]).toBe(host);
  expect(order[1]).toBe(acts[0]);
});

test('has only the host when there are no acts', () => {
  expect(runningOrder([], host)).toEqual([host]);
});

test('accepts a readonly array', () => {
  const neverCalled = (acts: readonly Act[]) => runningOrder(acts, host);
});

test('keeps the shape of an act', () => {
  expectTypeOf<Act>().toExtend<{ name: string; minutes: number }>();
});

test('keeps acts that share a name or a length, and sorts fractions of a minute', () => {
  const acts = [act('a', 2.5), act('host', 2.25), act('a', 2.5), act('b', 0)];
  expect(names(runningOrder(acts, act('host', 1e6)))).toBe('host b host a a');
});
