import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BATCHES, PROGRESS, QUIZ_ANSWER, RECENT, scratch, utf16, withWorkspace } from '../support/cli.js';

test('a pack update moves renumbered katas and refreshes only the files that the learner never changed', async () => {
  const { kata, json, write, read, edit, at, statuses } = await withWorkspace();
  write({ [BATCHES.file]: BATCHES.reference, 'kata-workspace/week-3/02-in-batches/notes.txt': 'mine' });
  edit(RECENT.file, (text) => text.replaceAll('\n', '\r\n'));
  await kata('check in-batches');
  for (const id of ['02-in-batches', '03-recent-items'])
    edit(`pack/week-3/${id}/starter.ts`, (text) => `// newer\n${text}`);
  renameSync(at('pack/week-3/02-in-batches'), at('pack/week-3/09-in-batches'));
  await kata('new pack --id added');
  expect((await kata('check in-batches')).code).toBe(0);

  const moved = 'kata-workspace/week-3/09-in-batches';
  expect(await json('init')).toMatchObject({
    added: ['added'],
    moved: ['in-batches'],
    refreshed: [at(RECENT.file)],
    kept: [at(moved, 'solution.ts')],
  });
  expect([read(`${moved}/solution.ts`), read(`${moved}/notes.txt`)]).toEqual([BATCHES.reference, 'mine']);
  expect(read(RECENT.file)).toBe(`// newer\n${RECENT.starter}`);
  expect(await statuses()).toEqual(['todo', 'todo', 'done', 'todo']);
});

test('init overwrites nothing of a folder that it did not write, and another pack leaves the work alone', async () => {
  const { kata, read } = await withWorkspace({ [BATCHES.file]: '// mine', 'kata-workspace/tsconfig.json': '{}' });
  await kata('new other');
  expect((await kata('init --pack other')).stdout).toContain('Your earlier work is kept');
  expect([read(BATCHES.file), read('kata-workspace/tsconfig.json')]).toEqual(['// mine', '{}']);
});

test.each([
  ['cut short', '{ "format": 1, "kat'],
  ['empty', ''],
  ['of the wrong shape', '{ "format": 1, "katas": { "x": 3 } }'],
])('a progress file that is %s is set aside, and the last good one restored', async (_, damaged) => {
  const { kata, write, read, tree, statuses } = await withWorkspace();
  await kata('answer below-zero', { input: QUIZ_ANSWER });
  write({ [PROGRESS]: damaged });
  expect((await kata('list')).stderr).toMatch(/was damaged, and is set aside.*last good copy is restored/);
  expect((await statuses())[0]).toBe('done');
  expect(read(`kata-workspace/.kata/${tree('kata-workspace/.kata').find((name) => name.includes('damaged'))}`)).toBe(
    damaged,
  );
});

test('a progress file from a newer version is refused untouched', async () => {
  const { kata, write, read } = await withWorkspace();
  write({ [PROGRESS]: '{ "format": 2, "katas": [] }' });
  for (const command of ['list', 'start', 'init', 'skip']) {
    expect(await kata(command)).toMatchObject({ code: 2, stderr: expect.stringContaining('newer version') });
  }
  expect(read(PROGRESS)).toBe('{ "format": 2, "katas": [] }');
});

test('format 1 opens whole, in any encoding, with unknown katas and fields kept', async () => {
  const { kata, write, progress, statuses } = await withWorkspace();
  const schedule = {
    due: '2027-01-04T10:00:00.000Z',
    last: '2027-01-01T10:00:00.000Z',
    rating: 'good',
    stability: 2.3,
    difficulty: 2.1,
    reps: 1,
    lapses: 0,
  };
  const stored = {
    format: 1,
    current: 'in-batches',
    later: true,
    katas: {
      gone: { status: 'done', extra: 1 },
      'in-batches': { status: 'done', misses: 2, hints: 1, firstTry: false, schedule },
    },
    activity: { '2027-01-01': 1 },
  };
  write({ [PROGRESS]: utf16(JSON.stringify(stored, null, 2)) });
  await kata('skip recent-items');
  expect(progress()).toMatchObject(stored);
  expect(await statuses()).toEqual(['todo', 'done', 'skipped']);
});

test('a kata named like a property of Object keeps its own progress', async () => {
  const { kata, json } = scratch();
  await kata('new pack --id constructor');
  await kata('init --pack pack');
  await kata('skip constructor');
  expect(await json('list')).toMatchObject([{ id: 'constructor', status: 'skipped' }]);
});

test('several terminals at once lose nothing', async () => {
  const { kata, json } = scratch();
  await kata('init');
  const ids = (await json('list')).slice(0, 12).map(({ id }) => id);
  await Promise.all(ids.map((id) => kata(`skip ${id}`)));
  expect((await json('list skipped')).filter(({ status }) => status === 'skipped').map(({ id }) => id)).toEqual(ids);
});

test('kill -9 in the middle of writing loses no finished kata, and its lock is taken over', async () => {
  const { kata, at, write, statuses, progress } = await withWorkspace();
  await kata('answer below-zero', { input: QUIZ_ANSWER });
  const store = (name) => JSON.stringify(resolve('src/workspace', name));
  write({
    'writer.mts': `import { openStore } from ${store('store.ts')}; import { PROGRESS_FORMAT } from ${store('progress.ts')};
      const store = openStore(${JSON.stringify(at(PROGRESS))}, PROGRESS_FORMAT, () => {});
      for (let n = 0; ; n++) { await store.update((state) => { state.activity.n = n; }); console.log(n); }`,
  });
  for (const delay of [0, 3, 7, 12]) {
    const writer = spawn(process.execPath, ['--import', 'tsx', at('writer.mts')]);
    await once(writer.stdout, 'data');
    await sleep(delay);
    writer.kill('SIGKILL');
    await once(writer, 'exit');
    expect(progress().katas['below-zero'].status).toBe('done');
    rmSync(at(`${PROGRESS}.lock`), { recursive: true, force: true });
  }
  mkdirSync(at(`${PROGRESS}.lock`));
  expect(await kata('skip in-batches')).toMatchObject({ code: 0, stderr: '' });
  expect(await statuses()).toEqual(['done', 'skipped', 'todo']);
});

test('a workspace works where it is moved, with its pack or without', async () => {
  const { kata, write, at, path } = await withWorkspace();
  write({ [BATCHES.file]: BATCHES.reference });
  const [alone, together] = [scratch(), scratch()];
  cpSync(at('kata-workspace'), alone.at('deep/mine'), { recursive: true });
  expect((await alone.kata('check in-batches --workspace deep/mine')).code).toBe(0);
  cpSync(path, together.path, { recursive: true });
  rmSync(at('pack'), { recursive: true });
  expect((await together.kata('check in-batches')).code).toBe(0);
  expect(await kata('list')).toMatchObject({ code: 2, stderr: expect.stringContaining('kata init --pack') });
});

test('a workspace on the built-in pack names no path of this machine', async () => {
  const { kata, read, tree, path } = scratch();
  await kata('start');
  const contents = tree('kata-workspace')
    .map((file) => read(`kata-workspace/${file}`))
    .join();
  expect([contents.includes(path), contents.includes(resolve('.'))]).toEqual([false, false]);
});

test('a layout file cannot make kata touch anything outside the workspace', async () => {
  const { kata, write, edit, at } = await withWorkspace();
  write({ 'outside/file.txt': 'keep' });
  edit('kata-workspace/.kata/workspace.json', (text) => text.replace('"week-3/02-in-batches"', '"../outside"'));
  expect((await kata('init')).stderr).toContain('damaged');
  expect(existsSync(at('outside/file.txt'))).toBe(true);
});
