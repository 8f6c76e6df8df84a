import { expect, test } from 'vitest';
import { soundLabel } from './solution.js';

test('shows the settings', () => {
  const sound = { device: 'Kitchen', volume: 30 };
  expect(soundLabel({ sound })).toBe('Kitchen at 30');
});

test('uses both defaults when there is no sound', () => {
  expect(soundLabel({})).toBe('Speaker at 50');
});
