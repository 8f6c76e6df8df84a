import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { findKata, loadPack } from '../../src/pack/load.js';
import { BATCHES, PROGRESS, scratch, withWorkspace } from '../support/cli.js';
import { CART, FOLDER, lessonPack } from './pack.js';
import { ENTER, open, PAGE_DOWN } from './terminal.js';

const course = await loadPack();

test('a first start asks once, shows the lesson, and leads to a pass', async () => {
  const folder = scratch();
  const { until, press, type, exited } = open(folder, 'start');
  await until('What do you know');
  await press(ENTER, 'Enter begin', 'JavaScript first');
  await press(ENTER, 'tests passed');
  await press('i', 'back to the kata');
  await press(ENTER, 'tests passed');
  const [first] = course.katas;
  folder.write({ [`kata-workspace/${first.folder}/solution.ts`]: first.files.reference });
  await until('Press Enter to go on');
  type('q');
  await exited;
  expect(JSON.parse(folder.read(PROGRESS))).toMatchObject({
    firstTrack: 'javascript',
    lessonsRead: { javascript: true },
  });
  expect(await open(folder, 'start').until(/h hint|Esc hint/)).toContain('JavaScript first 2/');
});

test('the question stays in reach while answering, at any size, and a wrong answer is kept', async () => {
  const folder = scratch();
  const program = findKata(course, 'baldwin-quiz').files.main;
  expect(program).toContain('show([...form]);');
  const usual = open(folder, 'start baldwin-quiz');
  await usual.until('Esc hint', 'Six widgets');
  await usual.press(`a${ENTER}${ENTER}`, 'Not yet');
  await usual.press(`string${PAGE_DOWN.repeat(5)}`, /show\(\[\.\.\.form\]\);[\s\S]*1> astring/);
  usual.kill();

  const wide = open(folder, 'start baldwin-quiz', {}, [], { cols: 160, rows: 45 });
  await wide.until('Esc hint', /Six widgets.*The program[\s\S]*function toArray[\s\S]*show\(\[\.\.\.form/);
  wide.kill();
  const tiny = open(folder, 'start baldwin-quiz', {}, [], { cols: 40, rows: 12 });
  await tiny.until('Esc hint');
  await tiny.press(`a${ENTER}${ENTER}`, /Line 1 of your answer[\s\S]*1> a/);
});

test.skipIf(process.platform === 'win32')(
  'after a quiz its program opens in an editor whose path has a space, and runs on every save',
  async () => {
    const folder = await withWorkspace({ 'my tools/edit it': '#!/bin/sh\necho "console.log(\'$1\');" >> "$2"\n' });
    chmodSync(folder.at('my tools/edit it'), 0o755);
    const { until, press } = open(folder, 'start', { VISUAL: `${folder.at('my tools/edit it')} --wait` });
    await until('1>');
    await press(`2\r\n7 20${ENTER}${ENTER}`, 'edit and run it');
    await press('e', /2\s+7 20\s+--wait/);
    folder.write({
      'kata-workspace/.kata/scratch/below-zero/program.ts': "console.log('new');\nconst n = [1];\n//    ^?",
    });
    await until(/new[\s\S]*number\[\]/);
    await press(ENTER, 'Right.');
  },
);

test('watch mode follows files that are added, changed and removed in subfolders, and a tiny terminal shows the failure', async () => {
  const folder = scratch(lessonPack());
  const { until, press } = open(folder, 'start cart --pack pack', {}, [], { cols: 40, rows: 12 });
  await until('Enter begin');
  await press(ENTER, '0 of 1');
  folder.write({ [`${FOLDER}/lib/tax.ts`]: CART.rate.replace('2', '3') });
  await until(/Expected: 4\s+Received: 6/);
  folder.write({ [`${FOLDER}/lib/deep/extra.ts`]: 'export const n: string = 1;' });
  await until(/lib\/deep\/extra.ts[\s\S]*1 compile error/);
  folder.write({ [`${FOLDER}/lib/tax.ts`]: CART.rate });
  rmSync(folder.at(FOLDER, 'lib/deep'), { recursive: true });
  await until('1 of 1');
});

test('a pass that cannot be saved says so on screen, and a key leads to the reference', async () => {
  const folder = await withWorkspace();
  folder.write({ [BATCHES.file]: `// Mine.\n${BATCHES.reference}` });
  const fault = { FAULT: JSON.stringify({ calls: ['mkdir', 'writeFileSync'], code: 'EROFS' }) };
  const { until, press } = open(folder, 'start in-batches', fault, ['--require', resolve('test/machines/faults.cjs')]);
  await until(/not\s+recorded[\s\S]*6 of 6 tests passed/);
  await press('v', /against yours \(-\)\s+- \/\/ Mine[\s\S]*─\n✓ 6 of 6/);
});

test('who stopped in the middle of a track under the release resumes there, with no question or lesson', async () => {
  const file = 'kata-workspace/generic-arrays/05-fixed-stack/solution.ts';
  const folder = scratch({ [PROGRESS]: readFileSync('test/fixtures/369d220/progress.json'), [file]: 'String mine;' });
  expect(await open(folder, 'start').until('compile error')).toMatch(/A stack with a fixed capacity.* 1\/\d+\n/);
  expect(folder.read(file)).toBe('String mine;');
});

test('a right answer typed over seven saves is a first try', async () => {
  const folder = await withWorkspace();
  const terminal = open(folder, 'start in-batches');
  await terminal.until('0 of 6');
  for (let save = 1; save < 7; save++) {
    const typed = BATCHES.reference.slice(0, (BATCHES.reference.length * save) / 7);
    folder.write({ [BATCHES.file]: `const asked = ${save};\n//    ^?\n${typed}` });
    await expect
      .poll(() => terminal.type('\x1b[F') ?? terminal.raw().includes(`asked = \x1b[33m${save}`), { timeout: 60_000 })
      .toBe(true);
  }
  folder.write({ [BATCHES.file]: BATCHES.reference });
  await terminal.until('6 of 6');
  expect(folder.progress().katas['in-batches']).toMatchObject({
    misses: 0,
    firstTry: true,
    schedule: { rating: 'easy' },
  });
});
