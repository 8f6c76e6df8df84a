import { expect, expectTypeOf, test } from 'vitest';
import { soundLabel } from './solution.js';

test('keeps a volume of 0', () => {
  expect(soundLabel({ sound: { device: 'TV', volume: 0 } })).toBe('TV at 0');
  expect(soundLabel({ sound: { volume: 0 } })).toBe('Speaker at 0');
});

test('keeps an empty name', () => {
  expect(soundLabel({ sound: { device: '', volume: 7 } })).toBe(' at 7');
});

test('fills in each missing property separately', () => {
  expect(soundLabel({ sound: { volume: 99 } })).toBe('Speaker at 99');
  expect(soundLabel({ sound: { device: 'Car' } })).toBe('Car at 50');
});

test('treats a device of null as missing', () => {
  expect(soundLabel({ sound: { device: null } })).toBe('Speaker at 50');
});

test('keeps its types', () => {
  expectTypeOf(soundLabel).returns.toExtend<string>();
  // @ts-expect-error
  soundLabel({ sound: { volume: 'loud' } });
  // @ts-expect-error
  soundLabel({ sound: { device: 4 } });
});
