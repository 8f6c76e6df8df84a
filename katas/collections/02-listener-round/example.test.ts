import { expect, test } from 'vitest';
import { Signal } from './solution.js';

test('makes a listener added during a round wait for the next', () => {
  const signal = new Signal<string>();
  const heard: string[] = [];
  const late = (value: string) => heard.push(value);
  signal.on(() => signal.on(late));
  signal.emit('first');
  signal.emit('second');
  expect(heard).toEqual(['second']);
});
