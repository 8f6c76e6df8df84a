import { expect, expectTypeOf, test } from 'vitest';
import { DecodeError } from './decoder.js';
import { count, listOf, objectOf, text } from './solution.js';

test('decodes a list of sailings, and infers its type', () => {
  const day = listOf(objectOf({ port: text, seats: count }));
  const sailings = day(JSON.parse('[{"port":"Oban","seats":40}]'), 'day');
  expect(sailings).toEqual([{ port: 'Oban', seats: 40 }]);
  expectTypeOf(sailings).toEqualTypeOf<{ port: string; seats: number }[]>();
});

test('says where the bad value is', () => {
  const day = listOf(objectOf({ port: text }));
  const decode = () => day([{ port: 'Oban' }, { port: 7 }], 'day');
  expect(decode).toThrow(DecodeError);
  expect(decode).toThrow('day[1].port');
});
