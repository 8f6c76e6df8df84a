import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reschedule } from '../src/practice/schedule.js';
import { DAY_MS, localDate } from '../src/support/dates.js';
import { toJson } from '../src/support/json.js';
import { course, newFolder } from './fixtures.js';
import { KATA, median, ms, outcome, type Row, timed } from './measure.js';

const ROUNDS = 31;
const HISTORY_DAYS = 3650;

/** The median time of each run, taken in turn. */
async function inTurn(runs: [args: string[], cwd: string][]): Promise<number[]> {
  const times = runs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [args, cwd]] of runs.entries()) times[index]?.push(await timed(args, cwd));
  }
  return times.map(median);
}

async function newWorkspace(): Promise<string> {
  const folder = newFolder();
  await timed([KATA, 'init', '.'], folder);
  return folder;
}

export async function startUp(): Promise<Row[]> {
  const workspace = await newWorkspace();
  const commands = ['list', '--help'];
  const [bare = 0, ...times] = await inTurn([
    [['-e', '0'], workspace],
    ...commands.map((each): [string[], string] => [[KATA, each], workspace]),
  ]);
  return times.map((time, index) => [
    `\`kata ${commands[index]}\``,
    ms(time),
    `\`node -e 0\` ${ms(bare)}`,
    (time / bare).toFixed(2),
    outcome('at most 2', time / bare <= 2),
  ]);
}

export async function longHistory(): Promise<Row[]> {
  const [fresh, used] = [await newWorkspace(), await newWorkspace()];
  const schedule = { ...reschedule(undefined, 'good', new Date()), reps: 200 };
  const entry = { status: 'done', misses: 3, hints: 1, firstTry: false, doneAt: schedule.last, schedule };
  const days = Array.from({ length: HISTORY_DAYS }, (_, ago) => [localDate(new Date(Date.now() - ago * DAY_MS)), 8]);
  const katas = Object.fromEntries(course.katas.slice(1).map(({ id }) => [id, entry]));
  writeFileSync(join(used, '.kata', 'progress.json'), toJson({ format: 1, katas, activity: Object.fromEntries(days) }));
  const [without = 0, withHistory = 0] = await inTurn([
    [[KATA, 'start'], fresh],
    [[KATA, 'start'], used],
  ]);
  const ratio = withHistory / without;
  return [
    [
      '`kata start` after ten years of daily use',
      ms(withHistory),
      `new workspace ${ms(without)}`,
      ratio.toFixed(2),
      outcome('no slower, within 10%', ratio <= 1.1),
    ],
  ];
}
