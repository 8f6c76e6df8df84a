import { expect, test } from 'vitest';
import { createStack } from './legacy.js';
import { CheckedStack } from './solution.js';

const isString = (value: unknown) => typeof value === 'string';

test('pops what it pushed', () => {
  const dialogs = new CheckedStack(createStack(), isString);
  dialogs.push('settings');
  expect(dialogs.pop()).toBe('settings');
});

test('refuses to pop what old code should not have pushed', () => {
  const old = createStack();
  const dialogs = new CheckedStack(old, isString);
  old.push(404);
  expect(() => dialogs.pop()).toThrow(TypeError);
});
