import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { inFolder } from '../src/kata/folder.js';
import { type Files, type Kata, SOLUTION_FILE } from '../src/kata/kata.js';
import { findKata } from '../src/pack/load.js';
import { writeTree } from '../src/support/files.js';
import { toJson } from '../src/support/json.js';
import { readText } from '../src/support/text.js';
import {
  course,
  KATAS,
  newFolder,
  projectFiles,
  TSC,
  uniqueSource,
  usualCheck,
  usualProject,
  VITEST,
  withTests,
} from './fixtures.js';
import { KATA, median, outcome, type Row, timed } from './measure.js';

const ROUNDS = 3;
const ANY_EXIT_CODE = null;

/** For each student, their source for each kata. */
type Class = { kata: Kata; source: string; isRight: boolean }[][];

/** Two in three solutions are right; the rest are the katas' wrong answers. */
export function classOf(size: number, katas: Kata[]): Class {
  return Array.from({ length: size }, (_, serial) =>
    katas.map((kata, column) => {
      const wrong = Object.values(kata.files.wrong);
      const isRight = (serial + column) % 3 > 0;
      const source = isRight ? kata.files.reference : wrong[Math.floor(serial / 3) % wrong.length];
      return { kata, isRight, source: uniqueSource(source, serial) };
    }),
  );
}

export async function gradeClass<Measured>(
  students: Class,
  measure: (args: string[], cwd: string) => Promise<Measured>,
): Promise<Measured> {
  const folder = newFolder();
  const submissions = students.map((work, serial) => {
    const katas = work.map(({ kata, source }) => ({ id: kata.id, source }));
    const student = { id: `s${serial}`, name: `Student ${serial}` };
    return [`in/${serial}.kata.json`, toJson({ format: 1, assignment: 'bench', student, katas })] as const;
  });
  const assignment = {
    id: 'bench',
    title: 'Bench',
    katas: students[0]?.map(({ kata }) => ({ id: kata.id, points: 10 })),
  };
  writeTree(folder, [['assignment.yaml', toJson(assignment)], ...submissions]);
  const measured = await measure([KATA, 'grade', 'assignment.yaml', 'in', '--out', 'out'], folder);
  const grades: { students: { katas: { score: number }[] }[] } = JSON.parse(
    readText(join(folder, 'out', 'grades.json')),
  );
  const fullMarks = grades.students.flatMap(({ katas }) => katas.map(({ score }) => score === 10));
  if (String(fullMarks) !== String(students.flat().map(({ isRight }) => isRight)))
    throw new Error('The grades are off.');
  return measured;
}

/** The whole class in one run of `tsc` and one of Vitest, with nothing between one student and the next. */
async function gradeBatched(students: Class): Promise<number> {
  const folder = newFolder();
  const files = students.flatMap((work, serial): Files[] =>
    work.map(({ kata, source }) => inFolder(`${serial}-${kata.id}`, withTests(kata, { [SOLUTION_FILE]: source }))),
  );
  writeTree(folder, [...projectFiles(), ...files.flatMap((each) => Object.entries(each))]);
  const vitest = [VITEST, 'run', '--no-isolate', '--pool=threads', `--maxWorkers=${availableParallelism()}`];
  const report = ['--reporter=json', '--outputFile=results.json'];
  const time =
    (await timed([TSC], folder, ANY_EXIT_CODE)) + (await timed([...vitest, ...report], folder, ANY_EXIT_CODE));
  const { numPassedTests } = JSON.parse(readText(join(folder, 'results.json')));
  if (!(numPassedTests > files.length)) throw new Error('Vitest did not run the class.');
  return time;
}

const rate = (checks: number, milliseconds: number): number => checks / (milliseconds / 1000);

async function againstBatched(what: string, students: Class): Promise<{ row: Row; own: number }> {
  const times = { own: [] as number[], batched: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    times.own.push(await gradeClass(students, timed));
    times.batched.push(await gradeBatched(students));
  }
  const checks = students.flat().length;
  const [own, batched] = [rate(checks, median(times.own)), rate(checks, median(times.batched))];
  const ratio = own / batched;
  const row: Row = [
    what,
    `${own.toFixed(0)} checks/s`,
    `batched way ${batched.toFixed(0)} checks/s`,
    ratio.toFixed(1),
    outcome('at least 3', ratio >= 3),
  ];
  return { row, own };
}

export async function gradingOne(): Promise<Row[]> {
  return [
    (await againstBatched('`kata grade`, 400 students × 1 small kata', classOf(400, [findKata(course, 'seat-label')])))
      .row,
  ];
}

export async function gradingTen(): Promise<Row[]> {
  const what = '`kata grade`, 200 students × 10 katas';
  const { row, own } = await againstBatched(what, classOf(200, KATAS));
  const projects = [...KATAS, ...KATAS].map(usualProject);
  const [count, started] = [projects.length, performance.now()];
  const lane = async (): Promise<void> => {
    for (let project = projects.pop(); project; project = projects.pop()) await usualCheck(project);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  const usual = rate(count, performance.now() - started);
  return [row, [what, row[1], `usual way ${usual.toFixed(2)} checks/s`, (own / usual).toFixed(0), '']];
}
