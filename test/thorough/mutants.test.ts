import { expect, test } from 'vitest';
import { BATCHES, withPack } from '../support/cli.js';

const CODE = 'pack/week-3/02-in-batches';

test('a survivor is shown as a diff, and can be marked as equivalent with a reason', async () => {
  const { kata, json, edit } = withPack();
  edit(`${CODE}/hidden.test.ts`, (text) => text.replace('readonly Date[]', 'Date[]'));
  const args = 'verify pack --only in-batches --mutants';
  expect((await kata(args)).stdout).toMatch(/solution\.ts:1\n {2}- .*items: readonly T\[\].*\n {2}\+ .*items: T\[\]/);
  expect((await kata(`${args} --min-killed 100`)).code).toBe(1);
  const { killed, total, invalid } = (await json(args)).katas[0].mutants;
  expect([total - killed, invalid > 0]).toEqual([1, true]);

  edit(`${CODE}/solution.ts`, (text) => text.replace('{\n', '{ // @equivalent\n'));
  expect((await kata(args)).stdout).toContain('needs a reason');
  edit(`${CODE}/solution.ts`, (text) => text.replace('@equivalent', '@equivalent either will do'));
  expect(await json(args)).toMatchObject({ ok: true, katas: [{ mutants: { killed, total: killed } }] });
  await kata('init --pack pack');
  expect((await json('solution in-batches --yes')).solution).toBe(BATCHES.reference);
});
