import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import type { Entry } from '../src/classroom/mark/entries.js';
import { appendEntries } from '../src/classroom/mark/marks-folder.js';
import { readClassRecord } from '../src/classroom/mark/records.js';
import { WHOLE } from '../src/classroom/mark/sheet.js';
import { writeTree } from '../src/support/files.js';
import { toJson } from '../src/support/json.js';
import { KATAS, newFolder, uniqueSource } from './fixtures.js';
import { KATA, median, ms, outcome, type Row, timed } from './measure.js';

const STUDENTS = 1000;
// Judging is not what is measured here, so there are few different solutions to judge.
const VARIETIES = 20;
const STEPS = 50;
const RUBRIC = ['naming', 'design', 'types', 'tests'].map((id) => ({ id, title: id, points: 4 }));

/** All but the last students have every criterion marked, and two comments. */
async function markedClass(): Promise<string> {
  const folder = newFolder();
  const assignment = {
    id: 'bench',
    title: 'Bench',
    katas: KATAS.map(({ id }) => ({ id, points: 10 })),
    rubric: RUBRIC,
  };
  const submissions = Array.from({ length: STUDENTS }, (_, serial) => {
    const katas = KATAS.map(({ id, files }) => ({ id, source: uniqueSource(files.reference, serial % VARIETIES) }));
    const student = { id: `s${serial}`, name: `Student ${serial}` };
    return [
      `in/${serial}.kata.json`,
      toJson({ format: 1, assignment: 'bench', student, createdAt: '', katas }),
    ] as const;
  });
  writeTree(folder, [['assignment.yaml', toJson(assignment)], ...submissions]);
  await timed([KATA, 'grade', 'assignment.yaml', 'in', '--out', 'out'], folder);

  const out = join(folder, 'out');
  const marked = readClassRecord(out).students.slice(0, -2 * STEPS - 1);
  const entries = marked.flatMap(({ markable: { key, versions } }): Entry[] => {
    const common = { student: key, version: versions[WHOLE] ?? '', marker: 'ta', at: '', replaces: [] };
    return [
      ...RUBRIC.map(({ id }) => ({ ...common, type: 'mark' as const, id: `${key} ${id}`, criterion: id, points: 3 })),
      ...['Well named.', 'Too long.'].map((text) => ({
        ...common,
        type: 'comment' as const,
        id: `${key} ${text}`,
        text,
      })),
    ];
  });
  appendEntries(out, 'ta', entries);
  return folder;
}

/** From the key to the frame after the one that has the next student, by the page's own clock. */
function timeNextStudent(page: Page): Promise<number> {
  return page.evaluate(`(async () => {
    const name = () => document.querySelector('main h2').textContent;
    const [before, started] = [name(), performance.now()];
    dispatchEvent(new KeyboardEvent('keydown', { key: 'n' }));
    while (name() === before) await new Promise(requestAnimationFrame);
    await new Promise((painted) => setTimeout(painted));
    return performance.now() - started;
  })()`);
}

async function measure(browser: Browser, folder: string): Promise<{ opening: number; steps: number[] }> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const started = performance.now();
  const server = spawn(process.execPath, [KATA, 'mark', 'out', '--no-open', '--marker', 'bench'], { cwd: folder });
  try {
    await page.goto(String(await once(server.stdout, 'data')).trim());
    await page.locator('.line').first().waitFor();
    const opening = performance.now() - started;
    const steps: number[] = [];
    while (steps.length < STEPS) {
      await page.keyboard.press('f');
      await page.locator('#total', { hasText: /^4 of/ }).waitFor();
      steps.push(await timeNextStudent(page));
    }
    return { opening, steps };
  } finally {
    server.kill();
  }
}

export async function marking(): Promise<Row[]> {
  const browser = await chromium
    .launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
    .catch(() => undefined);
  if (!browser) return [['`kata mark`', 'not run: set CHROMIUM to the path of a Chromium', '', '', '']];
  const { opening, steps } = await measure(browser, await markedClass()).finally(() => browser.close());
  const slowest = Math.max(...steps);
  return [
    [
      '`kata mark`, 1,000 students: from the command to code on the page',
      ms(opening),
      '',
      '',
      outcome('within 2 s', opening <= 2000),
    ],
    [
      `\`kata mark\`, the next student, slowest of ${STEPS}`,
      `${ms(slowest)} (median ${ms(median(steps))})`,
      '',
      '',
      outcome('within 100 ms', slowest <= 100),
    ],
  ];
}
