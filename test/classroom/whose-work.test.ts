import { expect, test } from 'vitest';
import { DEADLINE, FULL_MARKS, ONLY_BATCHES, standingOf, submission, withClass, zip } from '../support/class.js';
import { BATCHES } from '../support/cli.js';

const ROSTER = 'id,name\ns1,Ash One\ns2,Birch Two\ns3,Cedar Three\n';
const [ASH, BIRCH] = [submission('s1', 'Ash One'), submission('s2', 'Birch Two', ONLY_BATCHES)];

test('work for another assignment, or for an unknown kata, is named and never scored', async () => {
  const old = `// kata: hw0/in-batches\n${BATCHES.reference}`;
  const results = await withClass({
    'bare/solution.ts': old,
    'file/a.json': submission('file', 'F', FULL_MARKS, { assignment: 'hw0' }),
    'renamed/a.json': submission('renamed', 'R', { batches: BATCHES.reference }),
    'workspace/w.zip': zip({
      'hw0/02-in-batches/solution.ts': old,
      'hw1/02-in-batches/solution.ts': `// kata: hw1/in-batches\n${BATCHES.starter}`,
    }),
  }).gradeAll();
  expect(results.students.map(({ score }) => score)).toEqual([0, 0, 0, 0]);
  expect(standingOf(results)).toMatchObject({ bare: 'unreadable', file: 'unreadable', renamed: 'held' });
  expect(results.warnings).toEqual([
    expect.stringMatching(/bare.*is for the assignment "hw0"/),
    expect.stringMatching(/file.*is for the assignment "hw0"/),
    expect.stringMatching(/renamed.*unknown kata.*"batches"/),
    expect.stringMatching(/workspace.*is for the assignment "hw0"/),
  ]);
});

test('an id without its zeros is held where it could be two students, and found where it could not', async () => {
  const book = (cells) =>
    `Student,ID,SIS User ID,Section,Generic containers (4)\n"One, Ash",71,0072,A,\n"Two, Birch",72,0090,A,\n"Three, Cedar",73,0055,A,${cells}\n`;
  const { gradeAll, read, write } = withClass(
    {
      'oneash_71_1_a.json': submission('0072', 'Ash One'),
      'twobirch_72_2_a.json': submission('0090', 'Birch Two'),
      'threecedar_73_3_a.json': submission('0055', 'Cedar Three'),
    },
    '',
    { 'book.csv': book(''), 'adjust.csv': 'id,points\n72,-2\n55,-1\n' },
  );
  const results = await gradeAll('--gradebook book.csv --adjustments adjust.csv');
  expect(standingOf(results)).toEqual({ 71: 'held', 72: 'held', 73: 19 });
  expect(read('out/gradebook.csv')).toBe(book('19'));
  write({ 'adjust.csv': 'id,name,points\n72,Ash One,-2\n' });
  expect(standingOf(await gradeAll())).toEqual({ 71: 18, 72: 20, 73: 20 });
});

test("a loose file under a classmate's id gives neither of them a grade, however alike their names", async () => {
  const results = await withClass({ 'hw1-s2.kata.json': submission('s2', 'Ann Li') }, '', {
    'roster.csv': 'id,name\ns1,Ann Li\ns2,Ann Lin\ns3,Cedar Three\n',
  }).gradeAll('--roster roster.csv');
  expect(standingOf(results)).toEqual({ s1: 'held', s2: 'held', 's2 (2)': 'held', s3: 'missing' });
  expect(results.warnings).toContainEqual(expect.stringContaining('the id "s2" is that of Ann Lin'));
});

test("a platform's number that is by chance another student's id does not bring them the work", async () => {
  const results = await withClass(
    {
      '11-5 - Ann Li - Jan 10, 2027 905 AM/a.json': submission('13', 'Ann Li'),
      '14-5 - Not Enrolled - Jan 10, 2027 905 AM/in-batches.ts': BATCHES.reference,
    },
    '',
    { 'roster.csv': 'id,name\n11,Ann Lin\n13,Ann Li\n14,Bo Wu\n' },
  ).gradeAll('--roster roster.csv');
  expect(standingOf(results)).toEqual({ 11: 'missing', 13: 20, 14: 'missing', '14 (2)': 6 });
});

test('ids that differ by their zeros stay two students when both tables have both', async () => {
  const results = await withClass(
    {
      'lian_71_1_a.json': submission('11', 'Ann Li'),
      'wuliann_72_2_a.json': submission('011', 'Li Ann Wu', ONLY_BATCHES),
    },
    '',
    {
      'roster.csv': 'id,name\n11,Ann Li\n011,Li Ann Wu\n',
      'book.csv': 'Student,ID,SIS User ID,Section,hw1 (5)\nAnn Li,71,11,A,\nLi Ann Wu,72,011,A,\n',
    },
  ).gradeAll('--roster roster.csv --gradebook book.csv');
  expect(standingOf(results)).toEqual({ 11: 20, '011': 6 });
});

test('cloned repositories match the roster whatever their prefix, and take their times from the same export', async () => {
  const results = await withClass(
    {
      'week-three-ash-codes/in-batches.ts': BATCHES.reference,
      'week-three-birch9/in-batches.ts': BATCHES.reference,
    },
    DEADLINE,
    {
      'roster.csv': '"identifier","github_username","name"\n"s1","ash-codes","Ash"\n"s2","Birch9",""\n"s3","",""\n',
      'times.csv':
        'github_username,student_repository_name,submission_timestamp\nash-codes,week-three-ash-codes,2027-01-16 07:00:00 UTC\nBirch9,week-three-birch9,2027-01-16 05:00:00 UTC\n',
    },
  ).gradeAll('--roster roster.csv --times times.csv');
  expect([standingOf(results), results.warnings]).toEqual([{ s1: 5.4, s2: 6, s3: 'missing' }, []]);
});

test("Gradescope's export gives each submission its authors and its time", async () => {
  const metadata = `---
submission_8:
  :submitters:
  - :name: Ash One
    :sid: s1
    :email: ash@example.test
  - :name: Cedar Three
    :sid: s3
  :created_at: 2027-01-16 18:00:00.000000000 Z
  :results:
    tests:
    - name: 'submission_9: a test'
submission_9:
  :submitters:
  - :name: Birch Two
    :sid: s2
  :created_at: 2027-01-15 18:00:00.000000000 Z
`;
  const download = zip({
    'assignment_5_export/submission_metadata.yml': metadata,
    'assignment_5_export/submission_8/a.json': ASH,
    'assignment_5_export/submission_9/in-batches.ts': BATCHES.reference,
  });
  const folder = withClass({}, DEADLINE, { 'export.zip': download, 'roster.csv': ROSTER });
  const results = await folder.gradeAll('--roster roster.csv', 'export.zip');
  expect([standingOf(results), results.warnings]).toEqual([{ s1: 18, s2: 6, s3: 18 }, []]);
});

test('with --groups every member gets the marks, and the latest deadline of any counts', async () => {
  const { gradeAll, write } = withClass(
    { 'oneash_71_1_a.json': ASH, 'twobirch_72_2_a.json': BIRCH },
    `${DEADLINE}extensions: { s3: 2027-01-18 }`,
    {
      'roster.csv': ROSTER,
      'groups.csv': 'id,group\ns1,Red\ns3,red\ns2,\ns8,Red\n',
      'times.csv': 'id,submitted\ns1,2027-01-17 10:00\ns2,2027-01-17 10:00\n',
    },
  );
  const results = await gradeAll('--roster roster.csv --groups groups.csv --times times.csv');
  expect(standingOf(results)).toEqual({ s1: 20, s2: 4.8, s3: 20 });
  expect(results.students.map(({ group }) => group)).toEqual(['Red', null, 'Red']);
  expect(results.warnings).toContainEqual(expect.stringContaining('groups.csv:5: no one student has the id "s8"'));
  write({ 'out/adjustments.csv': 'id,points\nRed,-2\ns3,-1\n' });
  expect(standingOf(await gradeAll())).toEqual({ s1: 18, s2: 4.8, s3: 17 });
  expect(results.similar.flatMap(({ students }) => students)).not.toContain('s3');
});

test("a Moodle group's number is never taken for a participant's", async () => {
  const sheet = (groups, grades = []) =>
    `Identifier,Full name,${groups.length > 0 ? 'Group,' : ''}Grade,Maximum Grade\n${[
      'Ash One',
      'Birch Two',
      'Cedar Three',
    ]
      .map((name, at) => `${[`Participant ${at + 1}`, name, ...groups.slice(at, at + 1), grades[at], 20]}\n`)
      .join('')}`;
  const teams = ['Red', 'Blue', 'Red'];
  const { gradeAll, read } = withClass(
    { 'Red_2_assignsubmission_file/a.json': ASH, 'Blue_1_assignsubmission_file/a.json': BIRCH },
    '',
    { 'with.csv': sheet(teams), 'without.csv': sheet([]) },
  );
  await gradeAll('--gradebook without.csv');
  expect(read('out/gradebook.csv')).toBe(sheet([]));
  await gradeAll('--gradebook with.csv');
  expect(read('out/gradebook.csv')).toBe(sheet(teams, [20, 6, 20]));
});

test.each([
  ['Moodle', 'Red Team_2_assignsubmission_file/a.json', 'Blue_1_assignsubmission_file/in-batches.ts'],
  [
    'older Moodle',
    'Red Team-Ash One_7_assignsubmission_file_/a.json',
    'Blue-Birch Two_8_assignsubmission_file_/in-batches.ts',
  ],
  ['Canvas', 'redteam_71_1_a.json', 'blue_72_2_in-batches.ts'],
  [
    'Blackboard',
    'HW 1_Red Team_attempt_2027-01-10-10-00-00_a.json',
    'HW 1_Blue_attempt_2027-01-10-10-00-00_in-batches.ts',
  ],
  [
    'Brightspace',
    '51-9 - Red Team - Cedar Three - Jan 10, 2027 905 AM/a.json',
    '52-9 - Blue - Jan 10, 2027 905 AM/in-batches.ts',
  ],
  ['repositories', 'lab-3-red-team/a.json', 'lab-3-blue/in-batches.ts'],
])("%s: work under a group's name reaches its members", async (_, red, blue) => {
  const results = await withClass({ [red]: ASH, [blue]: BATCHES.reference }, '', {
    'roster.csv': ROSTER,
    'groups.csv': 'id,group\ns1,Red Team\ns2,Blue\ns3,Red Team\n',
  }).gradeAll('--roster roster.csv --groups groups.csv');
  expect(standingOf(results)).toEqual({ s1: 20, s2: 6, s3: 20 });
});

test('a partner named in a submission gets its marks, unless that would replace their own work', async () => {
  const naming = (id, name, ...partners) => submission(id, name, FULL_MARKS, { partners });
  const results = await withClass(
    {
      'a.json': naming('s1', 'Ash One', 's3'),
      'b.json': BIRCH,
      'd.json': naming('s4', 'Date Four', 's2'),
      'e.json': naming('s5', 'Elm Five', 's99'),
    },
    '',
    { 'roster.csv': `${ROSTER}s4,Date Four\ns5,Elm Five\n` },
  ).gradeAll('--roster roster.csv');
  expect(standingOf(results)).toEqual({ s1: 20, s2: 6, s3: 20, s4: 'held', s5: 'held' });
});
