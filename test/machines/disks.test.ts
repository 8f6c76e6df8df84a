import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { unportablePaths } from '../../src/support/names.js';
import { PROGRESS_FORMAT } from '../../src/workspace/progress.js';
import { openStore } from '../../src/workspace/store.js';
import { BATCHES, EXAMPLE, RECENT, withPack, withWorkspace } from '../support/cli.js';

const failing = (fault) => ({
  env: {
    NODE_OPTIONS: `--require ${JSON.stringify(resolve('test/machines/faults.cjs'))}`,
    FAULT: JSON.stringify(fault),
  },
});

test.each([
  ['a rename refused for a moment', { calls: ['renameSync'], code: 'EPERM', times: 3 }],
  ['a rename refused for good', { calls: ['renameSync'], code: 'EBUSY', path: 'progress.json' }],
  ['a lock refused for a moment', { calls: ['mkdir'], code: 'EPERM', times: 2 }],
])('%s loses no pass', async (_, fault) => {
  const { kata, write, progress, tree } = await withWorkspace();
  write({ [BATCHES.file]: BATCHES.reference });
  expect(await kata('check in-batches', failing(fault))).toMatchObject({ code: 0, stderr: '' });
  expect(progress().katas['in-batches'].status).toBe('done');
  expect(tree('kata-workspace').filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('a full disk leaves no part of a file, and the next init finishes the work', async () => {
  const { kata, read, tree } = withPack({ [RECENT.file]: '' });
  const full = failing({ calls: ['writeFileSync'], code: 'ENOSPC', content: BATCHES.starter });
  expect(await kata('init --pack pack', full)).toMatchObject({ code: 2, stderr: expect.stringContaining('Free some') });
  expect(tree('kata-workspace/week-3/02-in-batches')).toEqual(['README.md', 'example.test.ts']);
  await kata('init --pack pack');
  expect([read(BATCHES.file), read(RECENT.file)]).toEqual([BATCHES.starter, RECENT.starter]);
});

test('a read-only workspace gives its verdict with a warning, and refuses what is only a record', async () => {
  const { kata, write, progress } = await withWorkspace();
  write({ [BATCHES.file]: BATCHES.reference });
  const readOnly = failing({ calls: ['mkdir', 'writeFileSync'], code: 'EROFS' });
  const warning = expect.stringContaining('not recorded');
  expect(await kata('check in-batches', readOnly)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Passed'),
    stderr: warning,
  });
  expect(await kata('start', readOnly)).toMatchObject({ code: 0, stderr: warning });
  for (const command of ['skip', 'init']) expect((await kata(command, readOnly)).code).toBe(2);
  expect(progress().katas).toEqual({});
});

test('a change that could not be saved is seen at once, and saved with the next', async () => {
  const warnings = [];
  const store = openStore(withPack().at('progress.json'), PROGRESS_FORMAT, (message) => warnings.push(message));
  let isFull = true;
  await store.tryUpdate((state) => {
    state.activity.first = 1;
    if (!isFull) return;
    isFull = false;
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  expect([(await store.read()).activity, store.isNew(), warnings.length]).toEqual([{ first: 1 }, true, 1]);
  await store.update((state) => Object.assign(state.activity, { second: 1 }));
  expect((await store.read()).activity).toEqual({ first: 1, second: 1 });
});

test('names that break on Windows or macOS are found, and others are not', () => {
  const bad = ['aux', 'NUL.ts', 'x/com1.test.ts', 'b.', 'c ', 'what?', 'a:b', 'Basics', 'x/e\u0301.ts'];
  const good = ['basics/01-aux/kata.md', 'auxiliary', 'com10', 'x/\u00e9.ts', 'y/Basics', '.hidden'];
  expect(
    unportablePaths([...good, ...bad])
      .map(({ path }) => path)
      .sort(),
  ).toEqual(bad.sort());
});

test('new refuses such names, and writes nothing', async () => {
  const { kata, tree } = withPack();
  const before = tree('.');
  for (const args of [
    'pack --id a --track aux',
    'pack --id b.',
    'pack --id a --track Week-3',
    'pack --id In-Batches',
    'con --id a',
  ])
    expect(await kata(`new ${args}`), args).toMatchObject({ code: 2, stderr: expect.stringContaining('Windows') });
  expect(tree('.')).toEqual(before);
});

test('--pack takes the id of a handout that the workspace holds', async () => {
  const { kata, json, at } = withPack();
  await kata(['assign', `${EXAMPLE}/assignment.yaml`, '--out', 'zips']);
  await kata('init --pack zips/handout.zip --id s1');
  rmSync(at('zips'), { recursive: true });
  const { earlierPack } = await json('init --pack built-in');
  expect(earlierPack).toMatch(/^[\w-]+$/);
  await kata(`init --pack ${earlierPack}`);
  expect((await json('list')).map(({ id }) => id)).toEqual(['below-zero', 'in-batches', 'recent-items']);
});
