import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEADLINE, ONLY_BATCHES, standingOf, submission, withClass, workbook } from '../support/class.js';
import { utf16 } from '../support/cli.js';
import { RUBRIC } from '../support/marking.js';

const [ASH, BIRCH] = [submission('s1', 'Ash One'), submission('s2', 'Birch Two', ONLY_BATCHES)];
const CANVAS = { 'oneash_71_1_a.json': ASH, 'twobirch_72_2_a.json': BIRCH };

test('a column that is not read is named, and so is a score above the maximum', async () => {
  const { gradeAll, write } = withClass(CANVAS, '', { 'adjust.csv': 'id,penalty,comment\n71,-3,Style\n' });
  await expect(gradeAll('--adjustments adjust.csv')).rejects.toThrow('no "points" column. If "penalty" is meant');
  write({ 'adjust.csv': 'id,points,layout,spare\n71,,-2,\n72,25,,\n' });
  const results = await gradeAll('--adjustments adjust.csv');
  expect(standingOf(results)).toEqual({ 71: 'held', 72: 31 });
  expect(results.warnings).toEqual([
    expect.stringContaining('adjust.csv: "layout" is not read'),
    expect.stringContaining('adjust.csv:2 has a number only in a column that is not read'),
    expect.stringContaining('31 is above the maximum of 20'),
  ]);
});

test('a column named after a criterion holds its marks, and an unmarked student is held', async () => {
  const { gradeAll } = withClass(CANVAS, RUBRIC, {
    'out/adjustments.csv': 'id;naming;Simple design\ns1;3,5;6\ns2;4;\n',
  });
  const results = await gradeAll();
  expect(standingOf(results)).toEqual({ 71: 29.5, 72: 'held' });
  expect(results.students[1].rubric.map(({ points }) => points)).toEqual([4, null]);
});

test('an adjustment made before the work changed is held until its row is edited', async () => {
  const { gradeAll, write } = withClass({ 'twobirch_72_2_a.json': BIRCH });
  await gradeAll();
  write({ 'out/adjustments.csv': 'id,points\n72,3\n', 'in/twobirch_72_9_a-1.json': submission('s2', 'Birch Two') });
  expect((await gradeAll()).students[0].held).toEqual([expect.stringContaining('changed since the adjustment')]);
  expect(standingOf(await gradeAll())).toEqual({ 72: 'held' });
  write({ 'out/adjustments.csv': 'id,points\n72,-1\n' });
  expect(standingOf(await gradeAll())).toEqual({ 72: 19 });
});

test('an overwritten cell and a column on another scale are reported, and --scale scales', async () => {
  const book = (ash, birch) =>
    `LastName,FirstName,ID,SIS User ID,Section,Generic containers (4)\n    Points Possible,,,,,50.00\nOne,Ash,71,s1,A,${ash}\nTwo,Birch,72,s2,A,${birch}\n`;
  const { gradeAll, read } = withClass(CANVAS, '', { 'book.csv': book('', '15.00') });
  expect((await gradeAll('--gradebook book.csv')).warnings).toEqual([
    expect.stringMatching(/out of 50, but the assignment has 20 points.*--scale/),
    expect.stringMatching(/overwrites: Birch Two \(72\) from 15.00 to 6/),
  ]);
  expect((await gradeAll('--scale')).warnings).toEqual([]);
  expect(read('out/gradebook.csv')).toBe(book(50, 15));
});

test.each([
  [
    'Blackboard',
    { 'HW 1_ash_attempt_2027-01-10-10-00-00_a.json': ASH, 'HW 1_b_two_attempt_2027-01-16-10-00-00_a.json': BIRCH },
    (ash = 'Needs Grading', birch = 'Needs Grading') =>
      utf16(
        `"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Total [Total Pts: up to 20 Score] |7"\t"HW 1 [Total Pts: 20 Score] |8"\n"One"\t"Ash"\t"ash"\t"s1"\t""\t"${ash}"\n"Two"\t"Birch"\t"b_two"\t"s2"\t""\t"${birch}"\n`,
      ),
  ],
  [
    'Brightspace',
    {
      '41-9 - s1 - Ash One- Jan 10, 2027 905 AM - a.json': ASH,
      '42-9 - Birch Two - 16 January, 2027 1_05 PM - a.json': BIRCH,
    },
    (ash = '', birch = '') =>
      `OrgDefinedId,Last Name,First Name,Quiz Points Grade <Numeric MaxPoints:5>,HW1 Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator\n#s1,One,Ash,4,${ash},#\n#s2,Two,Birch,,${birch},#\n`,
  ],
  [
    "Moodle's grader report",
    { 'Ash One_5_assignsubmission_file/a.json': ASH, 'Birch Two_6_assignsubmission_file/a.json': BIRCH },
    (ash = '-', birch = '-') =>
      `"First name","Last name","ID number","Assignment: Generic containers (Real)","Course total (Real)"\nAsh,One,s1,${ash},-\nBirch,Two,s2,${birch === 5.4 ? 6 : birch},-\n`,
  ],
])('the gradebook of %s is filled in', async (_, uploads, book) => {
  const { gradeAll, at } = withClass(uploads, DEADLINE, { 'book.xls': book() });
  await gradeAll('--gradebook book.xls');
  expect(readFileSync(at('out/gradebook.csv'), 'latin1')).toBe(Buffer.from(book(20, 5.4)).toString('latin1'));
});

test('every table can be a workbook', async () => {
  const sheet = (...rows) => workbook({ Sheet1: rows });
  const { gradeAll, read, write } = withClass(
    { 'a.json': submission('0041', 'Ash One'), 'b.json': submission('0042', 'Birch Two', ONLY_BATCHES) },
    DEADLINE,
    {
      'roster.xlsx': workbook({
        Notes: [['Spring term']],
        Class: [['Class list'], ['ID', 'Name'], ['0041', 'Ash One'], ['0042', 'Birch Two'], ['0043', 'Cedar Three']],
      }),
      'times.xlsx': sheet(
        ['id', 'submitted'],
        [41, new Date('2027-01-16T00:20Z')],
        [42, new Date('2027-01-16T00:00Z')],
      ),
      'groups.xlsx': sheet(['id', 'group'], [42, 1], [43, 1]),
      'adjustments.xlsx': sheet(['id', 'points'], [41, 0.1 + 0.2]),
      'gradebook.xlsx': sheet(['Student', 'ID', 'SIS User ID', 'Section', 'hw1 (3)'], ['One, Ash', 7, 41, 'A']),
    },
  );
  const flags = ['roster', 'times', 'groups', 'adjustments', 'gradebook'].map((name) => `--${name} ${name}.xlsx`);
  const results = await gradeAll(flags.join(' '));
  expect(standingOf(results)).toEqual({ '0041': 18.3, '0042': 6, '0043': 6 });
  expect(results.warnings).toContainEqual(expect.stringContaining('only the sheet "Class" is read, not "Notes"'));
  expect(read('out/gradebook.csv')).toContain('"One, Ash",7,41,A,18.3');
  write({ 'adjustments.xlsx': sheet(['id', 'points'], [41, '#REF!']) });
  await expect(gradeAll()).rejects.toThrow('adjustments.xlsx:2: "#REF!" is not a number');
});
