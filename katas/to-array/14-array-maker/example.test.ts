import { expect, test } from 'vitest';
import { collect } from './solution.js';

test('fills a plain array', () => {
  const notes = collect(new Set(['do', 're']), (n) => new Array<string>(n));
  expect(notes).toEqual(['do', 're']);
});

test('fills a typed array', () => {
  const samples = collect([0.5, -1], (n) => new Float32Array(n));
  expect(samples).toEqual(new Float32Array([0.5, -1]));
});
