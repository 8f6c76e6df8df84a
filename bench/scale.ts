import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { submissionJson } from '../src/classroom/collect/submission-file.js';
import { inFolder } from '../src/kata/folder.js';
import { kataFiles, manifestYaml, numbered } from '../src/pack/write.js';
import { writeTree } from '../src/support/files.js';
import { toJson } from '../src/support/json.js';
import { readText } from '../src/support/text.js';
import { course, KATAS, newFolder, uniqueSource, usualCheck, usualProject } from './fixtures.js';
import { KATA, ms, outcome, type Row, timed, timedWithMemory } from './measure.js';

const MAX_MEGABYTES = 1024;
const USUAL_SAMPLE_ROUNDS = 3;

/** Two in three solutions are right; the rest are the katas' wrong answers. */
async function gradeClassOf(size: number): Promise<{ time: number; peak: number }> {
  const folder = newFolder();
  const submissions = Array.from({ length: size }, (_, serial) => {
    const work = KATAS.map(({ id, files }, column): [string, string] => {
      const wrong = Object.values(files.wrong);
      return [id, uniqueSource((serial + column) % 3 ? files.reference : wrong[serial % wrong.length], serial)];
    });
    const student = { id: `s${serial}`, name: `Student ${serial}` };
    return [
      `in/${serial}.kata.json`,
      submissionJson({ assignment: 'bench', student, createdAt: '', work: new Map(work) }, () => false),
    ] as const;
  });
  const assignment = { id: 'bench', title: 'Bench', katas: KATAS.map(({ id }) => ({ id, points: 10 })) };
  writeTree(folder, [['assignment.yaml', toJson(assignment)], ...submissions]);
  const measured = await timedWithMemory([KATA, 'grade', 'assignment.yaml', 'in', '--out', 'out'], folder);
  const { students } = JSON.parse(readText(join(folder, 'out', 'grades.json'))) as { students: { score: number }[] };
  if (students.filter(({ score }) => score >= 60 && score < 100).length !== size)
    throw new Error('The grades are off.');
  return measured;
}

let classOf300: ReturnType<typeof gradeClassOf> | undefined;

export async function grading(): Promise<Row[]> {
  classOf300 ??= gradeClassOf(300);
  const own = (300 * KATAS.length) / ((await classOf300).time / 1000);
  const projects = Array.from({ length: USUAL_SAMPLE_ROUNDS }, () => KATAS.map(usualProject)).flat();
  const [count, started] = [projects.length, performance.now()];
  const lane = async (): Promise<void> => {
    for (let project = projects.pop(); project; project = projects.pop()) await usualCheck(project);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  const usual = count / ((performance.now() - started) / 1000);
  return [
    [
      '`kata grade`, 300 students × 10 katas',
      `${own.toFixed(0)} checks/s`,
      `usual way ${usual.toFixed(2)} checks/s`,
      (own / usual).toFixed(0),
      outcome('at least 50', own / usual >= 50),
    ],
  ];
}

function tenfold(what: string, large: { time: number; peak?: number }, small: { time: number }): Row {
  const ratio = large.time / small.time;
  const isMet = ratio <= 11 && (large.peak ?? 0) < MAX_MEGABYTES;
  return [
    what,
    `${ms(large.time)}${large.peak ? `, ${large.peak} MB` : ''}`,
    `a tenth of the size ${ms(small.time)}`,
    ratio.toFixed(1),
    outcome(`linear (at most 11)${large.peak ? ', under 1 GB' : ''}`, isMet),
  ];
}

export async function largeClass(): Promise<Row[]> {
  classOf300 ??= gradeClassOf(300);
  const small = await classOf300;
  return [tenfold('`kata grade`, 3,000 students', await gradeClassOf(3000), small)];
}

async function withPackOf(size: number): Promise<Record<string, { time: number; peak?: number }>> {
  const folder = newFolder();
  const sample = course.katas.slice(0, 120);
  const copies = Array.from({ length: size / sample.length }, (_, copy) => ({
    id: `copy-${copy}`,
    title: `Copy ${copy}`,
  }));
  writeTree(join(folder, 'pack'), [
    ['pack.yaml', manifestYaml({ title: 'Large', tracks: copies })],
    ...copies.flatMap(({ id }) =>
      sample.flatMap((kata, at) =>
        Object.entries(inFolder(`${id}/${numbered(at, `${kata.id}-${id}`)}`, kataFiles(kata))),
      ),
    ),
  ]);
  return {
    init: { time: await timed([KATA, 'init', '--pack', 'pack'], folder) },
    list: { time: await timed([KATA, 'list'], folder) },
    verify: await timedWithMemory([KATA, 'verify', 'pack'], folder),
  };
}

export async function largePack(): Promise<Row[]> {
  const [small, large] = [await withPackOf(120), await withPackOf(1200)];
  return Object.entries(large).map(([command, measured]) =>
    tenfold(`\`kata ${command}\`, 1,200 katas`, measured, small[command] ?? measured),
  );
}
