import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { run, scratch } from '../support/cli.js';

const fixture = (name) => readFileSync(`test/fixtures/369d220/machines/${name}`);
const compile = (project) => run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), '-p', project]);

test('a workspace of the released course keeps its place and its work', async () => {
  const released = JSON.parse(fixture('workspace.json'));
  const { json, tree, read, path } = scratch(released);
  await json('init');
  const katas = await json('list');
  const { file } = katas.find(({ id }) => id === 'particle-pool');
  expect(read(relative(path, file))).toBe(released['generic-arrays/07-particle-pool/solution.ts']);
  expect(tree('.').filter((name) => name.endsWith('-particle-pool/solution.ts'))).toHaveLength(1);
  expect(await json('show')).toMatchObject({ id: 'particle-pool' });

  const done = katas.filter(({ status }) => status === 'done');
  expect(done).toMatchObject([{ id: 'rain-gauge-batch' }]);
  const progress = JSON.parse(read('.kata/progress.json'));
  expect(progress).toMatchObject(JSON.parse(released['.kata/progress.json']));
  expect(await json('check rain-gauge-batch')).toMatchObject({ status: 'passed' });
  expect(await compile(dirname(done[0].file))).toMatchObject({ code: 0, stdout: '' });
});

test("a released handout's workspace is checked, refreshed and submitted, although the download is gone", async () => {
  const released = JSON.parse(fixture('handout-workspace.json'));
  const { json, at, read } = scratch({ ...released, '.kata/handouts/hw1.zip': fixture('hw1.zip') });
  expect(await json('check in-batches')).toMatchObject({ status: 'passed' });
  expect(await json('init')).toMatchObject({ added: [], moved: [], kept: [] });
  expect(await compile(at('hw1/03-recent-items'))).toMatchObject({ code: 0, stdout: '' });
  expect(JSON.parse(read('.kata/progress.json'))).toMatchObject(JSON.parse(released['.kata/progress.json']));

  const { file, katas } = await json('submit --name Zoë');
  expect(katas.map(({ state }) => state)).toEqual(['answered', 'passes', 'passes']);
  const handedIn = readFileSync(resolve(at(), file), 'utf8');
  for (const text of ['s01', '2\n7 20', released['hw1/03-recent-items/solution.ts']])
    expect(handedIn).toContain(JSON.stringify(text));
});
