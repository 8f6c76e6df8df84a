import { expect, expectTypeOf, test } from 'vitest';
import { type Bottle, beltOf, type Glass } from './belt.js';
import { type Sink, type Source, transfer } from './solution.js';

test('moves items in order until the source is empty', () => {
  const from = beltOf<string>('jar', 'pane');
  const to = beltOf<string>('vase');
  expect(transfer(from, to, 5)).toBe(2);
  expect([to.take(), to.take(), to.take()]).toEqual(['vase', 'jar', 'pane']);
});

test('stops at the limit, and leaves the rest on the source', () => {
  const from = beltOf<number>(1, 2, 3, 4);
  const to = beltOf<number>();
  expect(transfer(from, to, 2)).toBe(2);
  expect([to.take(), to.take(), to.take()]).toEqual([1, 2, undefined]);
  expect(from.take()).toBe(3);
});

test('takes nothing when the limit is zero', () => {
  const from = beltOf<number>(1);
  expect(transfer(from, beltOf<number>(), 0)).toBe(0);
  expect(from.take()).toBe(1);
});

test('stops only for undefined, not for zero or null', () => {
  const from = beltOf<number | null>(0, null, 7);
  expect(transfer(from, beltOf<number | null>(), 5)).toBe(3);
});

test('needs only take from the source and put from the sink', () => {
  const crushed: string[] = [];
  const crate: Bottle[] = [330, 500, 750].map((millilitres) => ({ colour: 'brown', millilitres }));
  const chute = { take: () => crate.pop() };
  const crusher = { put: (item: Glass) => void crushed.push(item.colour) };
  const source: Source<Bottle> = chute;
  const sink: Sink<Glass> = crusher;
  expect(transfer(source, sink, 2)).toBe(2);
  expect(crushed).toEqual(['brown', 'brown']);
});

test('lets a source of bottles be a source of glass, but not the reverse', () => {
  const widen = (source: Source<Bottle>): Source<Glass> => source;
  // @ts-expect-error
  const narrow = (source: Source<Glass>): Source<Bottle> => source;
});

test('lets a sink for glass be a sink for bottles, but not the reverse', () => {
  const narrow = (sink: Sink<Glass>): Sink<Bottle> => sink;
  // @ts-expect-error
  const widen = (sink: Sink<Bottle>): Sink<Glass> => sink;
});

test('returns its count as a number', () => {
  expectTypeOf(transfer(beltOf<string>(), beltOf<string>(), 1)).toEqualTypeOf<number>();
});
