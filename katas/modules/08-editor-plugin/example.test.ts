import { expect, test } from 'vitest';
import { get } from './editor.js';
import { install } from './solution.js';

test('sets the defaults', () => {
  install();
  expect([get('language'), get('ignored')]).toEqual(['en', []]);
});
