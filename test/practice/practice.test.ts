import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { rate } from '../../src/practice/rating.js';
import { reschedule } from '../../src/practice/schedule.js';
import { BATCHES, PROGRESS, QUIZ_ANSWER, RECENT, withWorkspace } from '../support/cli.js';

const makeDue = (text) => text.replace(/"(due|last)": "\d{4}/g, '"$1": "2020');

test('with nothing due, review says when something will be', async () => {
  const { kata, json } = await withWorkspace();
  expect(await json('review')).toEqual({ due: [], next: null });
  await kata('answer below-zero', { input: QUIZ_ANSWER });
  expect(await kata('review')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Nothing is due\. The next review is on \d{4}-.*in \d days/),
  });
});

test('a due quiz comes back as a variant with another answer, each time', async () => {
  const { kata, json, edit, progress } = await withWorkspace();
  await kata('answer below-zero', { input: QUIZ_ANSWER });
  edit(PROGRESS, makeDue);
  expect((await kata('start')).stdout).toContain('1 review is due');
  expect(await json('review')).toMatchObject({
    due: ['below-zero'],
    current: { program: expect.stringContaining('[3, 9, 5];\n') },
  });
  expect((await kata('answer below-zero --review', { input: QUIZ_ANSWER })).code).toBe(1);
  expect((await kata('answer below-zero --review', { input: '3\n5 20' })).code).toBe(0);
  expect(progress().katas['below-zero']).toMatchObject({
    misses: 0,
    firstTry: true,
    schedule: { reps: 2, rating: 'hard' },
  });
  expect((await json('review')).due).toEqual([]);
  expect((await json('review below-zero')).current.program).toContain('[8];');
});

test("a code kata is reviewed from its starter in a scratch file, and the learner's own stays", async () => {
  const { kata, json, edit, write, read, path } = await withWorkspace();
  write({ [BATCHES.file]: `// mine\n${BATCHES.reference}` });
  await kata('check in-batches');
  edit(PROGRESS, makeDue);
  const scratchFile = relative(path, (await json('review')).current.file);
  expect(read(scratchFile)).toBe(BATCHES.starter);
  write({ [scratchFile]: BATCHES.reference });
  await kata('review');
  expect((await kata('check in-batches --review')).code).toBe(0);
  expect((await json('review')).due).toEqual([]);
  expect(read(BATCHES.file)).toBe(`// mine\n${BATCHES.reference}`);
});

test('the more help a pass took, the sooner the kata comes back', () => {
  const now = new Date('2027-01-01T12:00:00Z');
  const efforts = [{ revealed: true }, { hints: 1 }, { misses: 2 }, {}];
  const schedules = efforts.map((effort) =>
    reschedule(undefined, rate('code', { misses: 0, hints: 0, ...effort }), now),
  );
  const days = ({ due, last }) => (Date.parse(due) - Date.parse(last)) / 86_400_000;
  expect(schedules.map(days)).toEqual([1, 2, 3, 8]);
  const good = schedules[2];
  expect(days(reschedule(good, 'good', new Date(good.due)))).toBeGreaterThan(10);
  expect(days(reschedule(good, 'again', new Date(good.due)))).toBe(1);
  expect(days(reschedule(good, 'good', new Date('2026-06-01')))).toBeGreaterThan(0);
});

test('stats give tracks, the first-try rate, the weakest concepts and activity', async () => {
  const { kata, json, write } = await withWorkspace();
  for (const input of ['1', '1', QUIZ_ANSWER]) await kata('answer below-zero', { input });
  await kata('check recent-items');
  write({ [RECENT.file]: RECENT.reference });
  await kata('check recent-items');
  const stats = await json('stats');
  expect(stats).toMatchObject({
    tracks: [{ id: 'week-3', done: 2, total: 3 }],
    firstTry: { passed: 1, of: 2, rate: 0.5 },
    weakest: [{ concept: 'arrays', strength: 0.5, next: 'in-batches' }],
  });
  expect(stats.activity.slice(-2).reduce((sum, { passes }) => sum + passes, 0)).toBe(2);
  expect((await kata('stats')).stdout).toMatch(
    /Mon[\s\S]*Week 3 +█+░+ 2\/3[\s\S]*50%[\s\S]*arrays.*kata start in-batches/,
  );
});

test("passing a track's hardest katas skips the rest; a revealed one does not count", async () => {
  const { kata, json, write, statuses } = await withWorkspace();
  for (const args of ['--id easy --difficulty 1', '--id seen --difficulty 5']) await kata(`new pack ${args}`);
  await kata('solution seen --yes');
  expect(await json('placement week-3')).toMatchObject({
    status: 'failed',
    remaining: ['in-batches', 'recent-items', 'easy'],
  });
  write({ [BATCHES.file]: BATCHES.reference, [RECENT.file]: RECENT.reference });
  write({ 'kata-workspace/week-3/04-easy/solution.ts': 'export const last = <T>(all: readonly T[]) => all.at(-1);' });
  await kata('check --all');
  expect(await statuses()).toEqual(['todo', 'done', 'done', 'done', 'todo']);
  expect((await kata('placement week-3')).code).toBe(0);
  expect(await statuses()).toEqual(['skipped', 'done', 'done', 'done', 'skipped']);
});
