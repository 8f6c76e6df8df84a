import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openTerminal, type Terminal } from '../scripts/terminal.js';
import { SOLUTION_FILE } from '../src/kata/kata.js';
import { findKata } from '../src/pack/load.js';
import { course, newFolder, uniqueSource, usualCheck, usualProject, VITEST } from './fixtures.js';
import { KATA, median, ms, outcome, type Row, treeMegabytes } from './measure.js';

const SAVES = 40;
const LONG_RUN_SAVES = 2000;
const THINKING_MS = 300;

const WATCHED = findKata(course, 'fixed-stack');

/** Saves a wrong and a right solution in turn, and gives the time until the screen shows the verdict. */
function saver(terminal: Terminal, file: string, verdicts: [wrong: RegExp, right: RegExp]): () => Promise<number> {
  let serial = 0;
  return async () => {
    const isRight = serial++ % 2 === 1;
    const started = performance.now();
    writeFileSync(
      file,
      uniqueSource(isRight ? WATCHED.files.reference : Object.values(WATCHED.files.wrong)[0], serial),
    );
    await terminal.until(verdicts[isRight ? 1 : 0]);
    return performance.now() - started;
  };
}

async function watching(): Promise<{ terminal: Terminal; save: () => Promise<number> }> {
  const folder = newFolder();
  const terminal = openTerminal([KATA, 'start', WATCHED.id], folder);
  await terminal.until('tests passed');
  const file = join(folder, 'kata-workspace', WATCHED.folder, SOLUTION_FILE);
  return { terminal, save: saver(terminal, file, [/✗ [1-9]\d* of \d+ tests passed/, /✓ \d+ of \d+ tests passed/]) };
}

export async function saveToVerdict(): Promise<Row[]> {
  const { terminal, save } = await watching();
  const project = usualProject(WATCHED);
  const vitest = openTerminal([VITEST, '--watch'], project);
  await vitest.until('Waiting for file changes');
  const rerun = saver(vitest, join(project, SOLUTION_FILE), [/Watching for file changes/, /Waiting for file changes/]);
  const times = { own: [] as number[], vitest: [] as number[], usual: [] as number[] };
  for (let turn = 0; turn < SAVES; turn++) {
    times.own.push(await sleep(THINKING_MS).then(save));
    times.vitest.push(await sleep(THINKING_MS).then(rerun));
    if (turn % 4 === 0) times.usual.push(await usualCheck(usualProject(WATCHED)));
  }
  terminal.kill();
  vitest.kill();
  const [own, rival, usual] = [median(times.own), median(times.vitest), median(times.usual)];
  return [
    [
      'save to verdict on screen',
      ms(own),
      `usual way ${ms(usual)}`,
      (own / usual).toFixed(3),
      outcome('at most 0.03', own / usual <= 0.03),
    ],
    [
      'save to verdict on screen',
      ms(own),
      `\`vitest --watch\` ${ms(rival)}`,
      (own / rival).toFixed(3),
      outcome('below 1', own < rival),
    ],
  ];
}

export async function longWatch(): Promise<Row[]> {
  const { terminal, save } = await watching();
  const samples: number[] = [];
  for (let count = 1; count <= LONG_RUN_SAVES; count++) {
    await save();
    if (count % 20 === 0) samples.push(treeMegabytes(terminal.pid));
  }
  terminal.kill();
  const quarter = samples.length / 4;
  const [early, late] = [median(samples.slice(quarter, 2 * quarter)), median(samples.slice(-quarter))];
  return [
    [
      '2,000 saves: memory in the last quarter',
      `${late} MB`,
      `second quarter ${early} MB`,
      (late / early).toFixed(2),
      outcome('flat, within 10%', late / early <= 1.1),
    ],
  ];
}
