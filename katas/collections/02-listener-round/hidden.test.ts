import { expect, test, vi } from 'vitest';
import { Signal } from './solution.js';

test('calls each listener once, in the order they were added', () => {
  const signal = new Signal<number>();
  const heard: string[] = [];
  const first = (value: number) => heard.push(`first ${value}`);
  signal.on(first);
  signal.on((value) => heard.push(`second ${value}`));
  signal.on(first);
  signal.emit(7);
  expect(heard).toEqual(['first 7', 'second 7']);
});

test('calls a listener that removes and adds itself once in each round', () => {
  const signal = new Signal<number>();
  let calls = 0;
  const restless = () => {
    signal.off(restless);
    if (++calls < 10) signal.on(restless);
  };
  signal.on(restless);
  signal.emit(1);
  expect(calls).toBe(1);
  signal.emit(2);
  expect(calls).toBe(2);
});

test('does not call a listener that was removed before its turn', () => {
  const signal = new Signal<number>();
  const removed = vi.fn();
  const last = vi.fn();
  signal.on(() => signal.off(removed));
  signal.on(removed);
  signal.on(last);
  signal.emit(1);
  expect(removed).not.toHaveBeenCalled();
  expect(last).toHaveBeenCalledTimes(1);
});

test('does not give a new listener the turn of a listener that left', () => {
  const signal = new Signal<number>();
  const leaver = vi.fn();
  const newcomer = vi.fn();
  signal.on(() => {
    signal.off(leaver);
    signal.on(newcomer);
  });
  signal.on(leaver);
  signal.emit(1);
  expect(newcomer).not.toHaveBeenCalled();
});

test('takes only values of its own type', () => {
  // @ts-expect-error TS2345
  new Signal<number>().emit('one');
});

test('calls a listener that removes itself, and the one after it', () => {
  const signal = new Signal<number>();
  const heard: string[] = [];
  const once = () => {
    heard.push('once');
    signal.off(once);
  };
  signal.on(once);
  signal.on(() => heard.push('always'));
  signal.emit(0);
  signal.emit(0);
  expect(heard).toEqual(['once', 'always', 'always']);
});

test('finishes its round when a listener calls emit', () => {
  const signal = new Signal<number>();
  const heard: number[] = [];
  signal.on((value) => {
    if (value === 1) signal.emit(2);
  });
  signal.on((value) => heard.push(value));
  signal.emit(1);
  expect(heard.sort()).toEqual([1, 2]);
});
