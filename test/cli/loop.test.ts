import { renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BACKSPACE, DOWN, ENTER, ESCAPE, open, openProgram, UP } from '../learner/terminal.js';
import { BATCHES, BIN, PROGRESS, QUIZ_ANSWER, RECENT, run, scratch, withPack, withWorkspace } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';

test('a learner answers a quiz, corrects it, solves a code kata, jumps, skips and resumes', async () => {
  const folder = withPack();
  const { until, press, type, exited } = open(folder, 'start --pack pack');
  await until('1>', /Made the workspace[\s\S]*3 │ stops\[-1\] = basement;/);
  await press(`3${ENTER}7 20${ENTER}${ENTER}`, /Line 1 of your answer[\s\S]*1> 3\s+2> 7 20[\s\S]*next line/);
  await press(ESCAPE, 'v reveal');
  await press('h', /Hint 1 of 1[\s\S]*next line/);
  await press(`${BACKSPACE}2${DOWN}${DOWN}${ENTER}`, 'go on', /1\/3[\s\S]*Right\.[\s\S]*Only whole numbers/);

  await press(ENTER, 'tests passed', /mail service[\s\S]*02-in-batches.solution\.ts\s+h hint/);
  await press('h', 'Hint 1 of 2');
  folder.write({ [BATCHES.file]: BATCHES.dropsTheRest });
  await until('Likely cause');
  folder.write({ [BATCHES.file]: BATCHES.reference });
  await until('6 of 6 tests passed', /2\/3[\s\S]*The reference solution/);

  await press('l', 'type to search');
  await press('recent', /recent *\n❯.*recent-items/);
  await press(ENTER, 'An editor lists');
  await press('v', '(y/n)');
  await press('y', 'const others');
  type('s');
  expect(await exited).toBe(0);
  expect(JSON.parse(folder.read(PROGRESS)).katas).toMatchObject({
    'below-zero': { status: 'done', misses: 1, hints: 1 },
    'in-batches': { status: 'done', misses: 1, hints: 1 },
    'recent-items': { status: 'skipped', revealed: true },
  });
});

const WITHOUT_FILE_EVENTS = `data:text/javascript,import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
  fs.watch = () => ({ on() { return this; }, close() {} }); syncBuiltinESMExports();`;

test.each([
  ['with file events', []],
  ['where file events never come', ['--import', WITHOUT_FILE_EVENTS]],
])('watching survives a rename, a deletion, and saves during a run: %s', async (_, nodeArgs) => {
  const folder = await withWorkspace();
  const { until } = open(folder, 'start in-batches', {}, nodeArgs);
  await until('0 of 6');
  folder.write({ [`${BATCHES.file}.tmp`]: BATCHES.dropsTheRest });
  renameSync(folder.at(`${BATCHES.file}.tmp`), folder.at(BATCHES.file));
  await until('5 of 6');
  rmSync(folder.at(BATCHES.file, '..'), { recursive: true });
  await until('The file is missing');
  folder.write({
    [BATCHES.file]: BATCHES.reference
      .replace('if (size', 'for (;;) "x".repeat(1e7).indexOf("y");\nif (size')
      .replace('for (;;)', 'while (size === 7)'),
  });
  await until('Checking');
  for (const source of ['export {', BATCHES.starter, BATCHES.reference]) folder.write({ [BATCHES.file]: source });
  await until('6 of 6', 'Passed.');
});

test('reset asks first and keeps a copy; the editor gets the file', async () => {
  const folder = await withWorkspace({ 'editor.cjs': `require('fs').writeFileSync(process.argv[2], 'export {');` });
  const { until, press } = open(folder, 'start recent-items', { VISUAL: 'node editor.cjs' });
  await until('1 of 5');
  await press('e', '1 compile error');
  await press('x', '(y/n)');
  await press('y', 'Your work is kept');
  expect(folder.read(RECENT.file)).toBe(RECENT.starter);
  expect(folder.read(`kata-workspace/.kata/backups/${folder.tree('kata-workspace/.kata/backups')[0]}`)).toBe(
    'export {',
  );
});

const ENDINGS = [
  ['Ctrl-C', (terminal) => terminal.type('\x03'), 130],
  ['SIGTERM', (terminal) => terminal.kill('SIGTERM'), 143],
  ['an error', (terminal, { write }) => write({ [PROGRESS]: '{ "format": 9 }' }) ?? terminal.type('h'), 2],
];
for (const [cause, end, code] of ENDINGS) {
  testNeeding('pgrep', 'ps')(`${cause} restores the terminal and leaves no process`, async () => {
    const folder = await withWorkspace();
    const terminal = open(folder, 'start in-batches');
    await terminal.until('0 of 6');
    const children = (await run('pgrep', ['-P', String(terminal.pid)])).stdout.trim().split('\n');
    expect(children).toEqual([expect.stringMatching(/\d/)]);
    end(terminal, folder);
    expect(await terminal.exited).toBe(code);
    expect(terminal.emulator.buffer.active.type).toBe('normal');
    expect(terminal.raw().lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.raw().lastIndexOf('\x1b[?25l'));
    await expect.poll(async () => (await run('ps', ['-o', 'stat=', '-p', children[0]])).stdout).toMatch(/^(Z.*)?\s*$/);
  });
}

testNeeding('sh')('a typed answer survives Ctrl-Z and fg, also behind a launcher', async () => {
  const job = `sh -c '"$NODE" "$KATA" start; true'; echo suspended; read line; fg`;
  const env = { NODE: process.execPath, KATA: BIN };
  const { until, press } = openProgram(await withWorkspace(), ['-mc', job], env, { program: 'sh' });
  await until('1>');
  await press('2', '1> 2');
  await press('\x1a', 'suspended');
  await press(ENTER, '1> 2');
  await press(`${ENTER}7 20${ENTER}${ENTER}`, 'Right.');
});

test('in ASCII mode without colour, the quiz, its menu and the list are plain', async () => {
  const terminal = open(await withWorkspace(), 'start --ascii', { NO_COLOR: '1' });
  await terminal.until('1>');
  await terminal.press(ESCAPE, 'v reveal');
  await terminal.press('l', 'navigate');
  await terminal.press(`${DOWN}${DOWN}${UP}${ENTER}`, 'tests passed');
  expect(terminal.raw()).not.toMatch(/[^\0-\x7f]|\[[39]\dm/);
});

test('a revealed quiz is skipped, not done, and comes back in a review as another variant', async () => {
  const folder = await withWorkspace();
  const first = open(folder, 'start');
  await first.until('1>');
  await first.press(ESCAPE, 'v reveal');
  await first.press(ENTER, 'next line');
  await first.press(ESCAPE, 'v reveal');
  await first.press('v', 'See the solution');
  await first.press('y', 'go on', /The answer\s+2\s+7 20/);
  first.type('q');
  await first.exited;
  expect((await folder.statuses())[0]).toBe('skipped');

  const review = open(folder, 'review below-zero');
  await review.until('1>', '[3, 9, 5]');
  await review.press(`${QUIZ_ANSWER.replace('\n', ENTER)}${ENTER}${ENTER}`, 'Not yet');
  await review.press(`\x153${DOWN}\x155 20${ENTER}${ENTER}`, 'Right.');
  expect((await folder.statuses())[0]).toBe('done');
});

test('new and assign ask for what they need', async () => {
  const folder = scratch();
  const answerAll = async (terminal, dialogue) => {
    for (const [question, keys] of dialogue)
      await terminal.until(new RegExp(`\\? ${question}`)).then(() => terminal.type(keys + ENTER));
    expect(await terminal.exited).toBe(0);
  };
  await answerAll(open(folder, 'new'), [
    ['Folder', ''],
    ['Kind', DOWN],
    ['Title', 'Two names'],
    ['Id', ''],
    ['Track', ''],
    ['Difficulty', DOWN],
  ]);
  expect(await folder.json('list --pack my-pack')).toMatchObject([{ id: 'two-names', kind: 'predict', difficulty: 2 }]);
  await answerAll(open(folder, 'assign assignment.yaml --out out'), [
    ['Id', ''],
    ['Title', 'First'],
    ['Pack', 'my-pack'],
    ['Katas', ' '],
    ['Points', '5'],
    ['Due', '2027-01-15 23:59'],
    ['Time zone', 'Europe/Paris'],
    ['Percent', ''],
  ]);
  expect(folder.read('assignment.yaml')).toMatch(
    /pack: my-pack\nkatas:\n {2}- id: two-names\n {4}points: 5\ndue: 2027-01-15 23:59\ntimezone: Europe\/Paris/,
  );
  expect(folder.tree('out')).toEqual(['gradescope.zip', 'handout.zip']);
});

test('verify --watch verifies again after a change', async () => {
  const folder = withPack();
  const { until } = open(folder, 'verify pack --watch');
  await until('3 katas verified');
  folder.write({ 'pack/week-3/02-in-batches/starter.ts': BATCHES.reference });
  await until('Problems in 1 of 3', 'passes as it is');
});
