import { expect, test } from 'vitest';
import { loadPack } from '../../src/pack/load.js';
import { scratch } from '../support/cli.js';

const pack = await loadPack();

test('the course verifies, agrees with Node, teaches before it asks, and its tests kill 99% of mutants', {
  timeout: 1_800_000,
}, async () => {
  const { ok, katas } = await scratch().json('verify --node --order --mutants --min-killed 99');
  expect(katas.flatMap(({ problems }) => problems)).toEqual([]);
  expect([ok, katas.length]).toEqual([true, pack.katas.length]);
  expect(katas.filter(({ variants }) => variants?.answers > 1).length).toBeGreaterThanOrEqual(25);
});
