import { expect, expectTypeOf, test, vi } from 'vitest';
import { directions, type Maps } from './solution.js';

const service = () => ({
  locate: vi.fn<Maps['locate']>(async () => [0, 7]),
  pharmacyNear: vi.fn<Maps['pharmacyNear']>(async () => 'Night Owl'),
});

test('asks each question once, and passes the place on', async () => {
  const maps = service();
  expect(await directions(maps, '9 Hill Lane')).toBe('Go to Night Owl');
  expect(maps.locate.mock.calls).toEqual([['9 Hill Lane']]);
  expect(maps.pharmacyNear.mock.calls).toEqual([[[0, 7]]]);
});

test('asks no more about an unknown address', async () => {
  const maps = service();
  maps.locate.mockResolvedValue(undefined);
  expect(await directions(maps, 'Nowhere')).toBe('Unknown address');
  expect(maps.pharmacyNear).not.toHaveBeenCalled();
});

test('passes on a failure of either question', async () => {
  for (const question of ['locate', 'pharmacyNear'] as const) {
    const maps = service();
    const error = new Error('Offline');
    maps[question].mockRejectedValue(error);
    await expect(directions(maps, '9 Hill Lane')).rejects.toBe(error);
  }
});

test('returns a promise of a string', () => {
  expectTypeOf(directions).returns.toExtend<Promise<string>>();
});

test('leaves the questions of Maps as they are', () => {
  expectTypeOf<Maps['locate']>().parameters.toEqualTypeOf<[string]>();
  expectTypeOf<Maps['pharmacyNear']>().toEqualTypeOf<
    (place: [number, number]) => Promise<string>
  >();
});
