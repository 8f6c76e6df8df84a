import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEADLINE, FULL_MARKS, ONLY_BATCHES, scoresOf, submission, withClass, zip } from '../support/class.js';
import { BATCHES, RECENT, utf16 } from '../support/cli.js';

test('Canvas: names with underscores, repeats, anonymous grading, text entries, and LATE without days', async () => {
  const download = zip({
    'de_la_cruzzoë_LATE_11_900_hw1-s1.kata.json': submission('s1', 'Zoë de la Cruz'),
    'roe_12_901_a.kata.json': submission('s2', 'Roe', FULL_MARKS, { createdAt: '2099-01-01' }),
    'roe_12_905_a.kata-1.json': submission('s2', 'Roe', ONLY_BATCHES),
    'LATE_anon_Ab3x_906_renamed.txt': utf16(submission('s3', 'Poe')),
    'moe_14_text.html': '<p>See my e-mail.</p>',
  });
  const students = await withClass({}, DEADLINE, { 'canvas.zip': download }).grade('', 'canvas.zip');
  expect(scoresOf(students)).toEqual({ 11: 20, 12: 6, Ab3x: 20, 14: 0 });
  expect(students[11]).toMatchObject({
    name: 'Zoë de la Cruz',
    late: true,
    daysLate: null,
    penalty: 0,
    notes: [expect.stringContaining('LATE')],
  });
  expect(students[12].notes).toEqual([expect.stringContaining('2 attempts')]);
  expect(students[14]).toMatchObject({ status: 'unreadable', notes: [expect.stringContaining('text or link')] });
});

test('Moodle: folders, flat files and any prefix, below a wrapper', async () => {
  const students = await withClass({
    'course/Åsa Öberg_21_assignsubmission_file/hw.json': submission('s1', 'Åsa Öberg'),
    'course/Group 2-Bo Li_22_assignsubmission_file_/in-batches.ts': BATCHES.reference,
    'course/Cy Wu_23_assignsubmission_file_hw1-s3.kata.json': submission('s3', 'Cy Wu'),
  }).grade();
  expect(scoresOf(students)).toEqual({ 21: 20, 22: 6, 23: 20 });
  expect(students[21]).toMatchObject({ name: 'Åsa Öberg', notes: [] });
});

test("Blackboard and Brightspace: the latest attempt counts, at the platform's time", async () => {
  const blackboard = await withClass(
    {
      'HW_1_j_doe_attempt_2027-01-10-10-00-00_a.kata.json': submission('j_doe', 'J Doe', ONLY_BATCHES),
      'HW_1_j_doe_attempt_2027-01-16-10-00-00_a.kata.json': submission('j_doe', 'J Doe'),
      'HW_1_j_doe_attempt_2027-01-16-10-00-00.txt': 'Name: Jo Doe (j_doe)\r\nAssignment: HW_1\r\n',
      'HW_1_j_roe_attempt_2027-01-15-23-59-30_b.kata.json': submission('j_roe', 'J Roe'),
    },
    DEADLINE,
  ).grade();
  expect(blackboard).toMatchObject({
    j_doe: { name: 'Jo Doe', rawScore: 20, penalty: 2, score: 18 },
    j_roe: { late: false, score: 20 },
  });
  const brightspace = await withClass(
    {
      'index.html': '<html></html>',
      '101-5 - Ada Example - Jan 15, 2027 1022 PM/a.kata.json': submission('s1', 'Ada Example', ONLY_BATCHES),
      '101-5 - Ada Example - Jan 17, 2027 915 AM/a.kata.json': submission('s1', 'Ada Example'),
    },
    DEADLINE,
  ).gradeAll();
  expect(brightspace.students).toMatchObject([{ id: '101', name: 'Ada Example', daysLate: 2, score: 16 }]);
  expect(brightspace.files).toContainEqual(expect.objectContaining({ path: 'index.html', student: null, used: false }));
});

test('a zipped workspace and a cloned repository, with their clutter', async () => {
  const workspace = {
    'my work/hw1/02-in-batches/solution.ts': BATCHES.reference,
    'my work/hw1/02-in-batches/example.test.ts': '',
    'my work/basics/01-other/solution.ts': RECENT.reference,
    'my work/.kata/backups/recent-items-2027.ts': RECENT.reference,
    'my work/.kata/progress.json': JSON.stringify({
      katas: {
        'hw1/below-zero': { status: 'done', answer: FULL_MARKS['below-zero'] },
        'hw1/recent-items': { status: 'done' },
      },
    }),
    'my work/node_modules/x/recent-items.ts': RECENT.reference,
    '__MACOSX/my work/._solution.ts': '\0\0',
  };
  const cloned = Object.entries(workspace).map(([path, text]) => [`hw1-bo/${path}`, text]);
  const students = await withClass(
    { 'ann/work.zip': zip(workspace), ...Object.fromEntries(cloned), 'hw1-bo/.git/HEAD': '' },
    '',
    { 'roster.csv': 'id,name\nann,Ann\nbo,Bo\n' },
  ).grade('--roster roster.csv');
  expect(students).toMatchObject({
    ann: { score: 10, notes: [] },
    bo: { name: 'Bo', platformId: 'hw1-bo', score: 10, notes: [] },
  });
});

test('a bare file is matched by header, name or exports, and reported when ambiguous', async () => {
  const students = await withClass({
    'header/x.ts': `// kata: hw1/in-batches\n${BATCHES.reference}\nexport class Recent {}`,
    'name/InBatches (1).ts': `${BATCHES.reference}\nexport class Recent {}`,
    'exports/solution.ts.txt': Buffer.from(`// café\n${RECENT.reference}`, 'latin1'),
    'both/all.ts': BATCHES.reference + RECENT.reference,
  }).grade();
  expect(scoresOf(students)).toEqual({ header: 6, name: 6, exports: 10, both: 0 });
  expect(students.both.notes).toEqual([expect.stringContaining('ambiguous: it could be in-batches or recent-items')]);
});

test('loose files go by the id in them, the latest first; a damaged one still has its student', async () => {
  const students = await withClass({
    'hw1-s1.kata.json': submission('s1', 'One', ONLY_BATCHES),
    'hw1-s1 (1).kata.json': submission('S1', 'One'),
    'hw1-s2.kata.json': submission('s2', 'Two').slice(0, 90),
    'hw1-s3.kata.json': submission('s3', 'Three', FULL_MARKS, { assignment: 'hw0' }),
    'hw1-s4.kata.json': submission('s4', 'Four', FULL_MARKS, { format: 2 }),
  }).grade();
  expect(Object.values(students).map(({ status, score, notes }) => [status, score, notes.join()])).toEqual([
    ['graded', 20, expect.stringContaining('2 attempts')],
    ['unreadable', 0, expect.stringContaining('damaged')],
    ['unreadable', 0, expect.stringContaining('"hw0"')],
    ['unreadable', 0, expect.stringContaining('newer kata')],
  ]);
});

test("the platform's identity wins, and a borrowed id brings no extension", async () => {
  const students = await withClass(
    {
      'HW_ann_attempt_2027-01-17-10-00-00_a.json': submission('ann', 'Ann'),
      'HW_bo_attempt_2027-01-17-10-00-00_a.json': submission('ann', 'Ann'),
      'HW_cy_attempt_2027-01-17-10-00-00_a.json': submission('dee', 'Cy'),
    },
    `${DEADLINE}extensions: { ann: 2027-01-18, dee: 2027-01-18 }`,
  ).grade();
  expect(scoresOf(students)).toEqual({ ann: 20, bo: 16, cy: 16 });
  expect(students.bo.notes.join()).toMatch(/Duplicate.*ann.*mismatch/);
  expect(students.cy.notes.join()).toContain('mismatch');
});

test("a file in one student's folder cannot pose as another's upload", async () => {
  const students = await withClass({
    'ann/a.json': submission('ann', 'Ann'),
    'cy/a.json': submission('cy', 'Cy', {}),
    'dee/a.json': submission('dee', 'Dee', {}),
    'bo/HW_ann_attempt_2099-01-01-00-00-00_a.json': submission('ann', 'Ann', {}),
  }).grade();
  expect(scoresOf(students)).toEqual({ ann: 20, bo: 0, cy: 0, dee: 0 });
});

test('bad submissions stop nothing and change no other grade, and every file is accounted for', async () => {
  const lying = Buffer.from(zip({ 'in-batches.ts': Buffer.alloc(30e6, ' ') }));
  lying.writeUInt32LE(100, lying.lastIndexOf('PK\x01\x02') + 24);
  const folder = withClass({
    'bomb/a.zip': zip({ 'in-batches.ts': Buffer.alloc(30e6, ' ') }),
    'climber/a.zip': zip({ '../../in-batches.ts': BATCHES.reference }),
    'good/a.json': submission('good', 'Good'),
    'hog/in-batches.ts': 'const all: number[][] = []; for (;;) all.push(new Array<number>(1e6).fill(0));',
    'junk/a.zip': Buffer.from([0x50, 0x4b, 3, 4, 0, 255]),
    'liar/a.zip': lying,
    'link/notes.md': '',
    'loop/in-batches.ts': 'for (;;) {}',
    'nest/a.zip': zip({ 'b.zip': zip({ 'c.zip': zip({ 'in-batches.ts': BATCHES.reference }) }) }),
    'odd/a.json': JSON.stringify({
      assignment: 'hw1',
      student: 7,
      katas: [null, { id: '__proto__', source: '' }, { id: 'in-batches', source: 5, score: 6 }],
      score: 20,
    }),
  });
  symlinkSync(folder.at('pack/week-3/02-in-batches/solution.ts'), folder.at('in/link/in-batches.ts'));
  const { students, files } = await folder.gradeAll();
  expect(students.map(({ id, status, score }) => `${id} ${status} ${score}`)).toEqual([
    'bomb unreadable 0',
    'climber unreadable 0',
    'good graded 20',
    'hog graded 0',
    'junk unreadable 0',
    'liar unreadable 0',
    'link unreadable 0',
    'loop graded 0',
    'nest unreadable 0',
    'odd graded 0',
  ]);
  for (const file of folder.tree('in'))
    expect(
      files.some(({ path }) => path.startsWith(file)),
      file,
    ).toBe(true);
  expect(students.filter(({ status, notes }) => status === 'unreadable' && notes.length === 0)).toEqual([]);
});

test('a numbered student is found on the roster by name or by the typed id, unless that is doubtful', async () => {
  const students = await withClass(
    {
      'doejane_1_7_a.json': `From a mail:\n${submission('typo', 'Jane Doe')}\n-- \n`,
      'lee_2_8_a.json': submission('s2', 'Lee'),
      'fox_3_9_a.json': submission('s3', 'Kim Park'),
    },
    '',
    { 'roster.csv': 'id,name\ns1,"Doe, Jane"\ns2,Bo Lee\ns3,Kim Park\n```\n' },
  ).grade('--roster roster.csv');
  expect(students).toMatchObject({
    s1: { platformId: '1', name: 'Doe, Jane', score: 20, notes: [expect.stringContaining('Id mismatch')] },
    s2: { platformId: '2', notes: [] },
    3: {
      name: 'fox',
      notes: [expect.stringContaining('Name mismatch'), expect.stringContaining('Id mismatch'), 'Not on the roster.'],
    },
    s3: { status: 'missing' },
  });
  expect(Object.keys(students)).toHaveLength(4);
});

const [ANN, BOB] = [submission('s1', 'Ann One'), submission('s2', 'Bob Two', ONLY_BATCHES)];

test.each([
  [
    'a stray file beside the wrapper',
    { 'all/oneann_1_7_a.json': ANN, 'all/twobob_2_8_a.json': BOB, 'notes.txt': 'to do' },
    { 1: 20, 2: 6 },
  ],
  [
    'a bare file among loose ones',
    { 'all/a.json': ANN, 'all/b.json': BOB, 'all/s3.ts': RECENT.reference },
    { s1: 20, s2: 6, s3: 10 },
  ],
  ['a wrapper around one loose file', { 'submissions/a.json': ANN }, { s1: 20 }],
  ['numbered folders', { 'class/01-ann/a.json': ANN, 'class/02-bob/a.json': BOB }, { '01-ann': 20, '02-bob': 6 }],
  [
    "a wrapper named like Canvas's files",
    { 'cs_101_2027_hw1/ann/a.json': ANN, 'cs_101_2027_hw1/bob/a.json': BOB },
    { ann: 20, bob: 6 },
  ],
  ['late work in a subfolder', { 'oneann_1_7_a.json': ANN, 'late/twobob_2_8_a.json': BOB }, { 1: 20, 2: 6 }],
  [
    'a zip for each section',
    {
      'a.zip': zip({ 'x_1_7_a.ts': RECENT.reference, 'y_2_8_a.ts': BATCHES.reference }),
      'b.zip': zip({ 'z_3_9_a.json': ANN }),
    },
    { 1: 10, 2: 6, 3: 20 },
  ],
  ['dates in loose names', { 'hw1_2027_01_15.json': ANN, 'hw1_2027_01_14.json': BOB }, { s1: 20, s2: 6 }],
  [
    'a class of one',
    { 'ann/in-batches/solution.ts': BATCHES.reference, 'ann/recent-items/solution.ts': RECENT.reference },
    { ann: 16 },
  ],
  [
    'prose and an old copy beside the work',
    { 's1/a.json': ANN, 's1/in-batches.txt': 'My thoughts', 's1/old/recent-items.ts': RECENT.leaks },
    { s1: 20 },
  ],
])('nobody is merged or split by %s', async (_, uploads, scores) => {
  expect(scoresOf(await withClass(uploads).grade())).toEqual(scores);
});

test('two loose files with one id and different names are two students', async () => {
  const { students } = await withClass({
    'a.json': ANN,
    'b.json': submission('s1', 'Bob Two', ONLY_BATCHES),
  }).gradeAll();
  expect(students.map(({ name, score, notes }) => [name, score, notes[0].split(':')[0]])).toEqual([
    ['Ann One', 20, 'Duplicate'],
    ['Bob Two', 6, 'Duplicate'],
  ]);
});

test("neither a placeholder, a platform's number nor a mistyped id joins two students", async () => {
  const header = 'Identifier,Full name,ID number,Email address,Grade\n';
  const { grade, read } = withClass(
    {
      'Ann One_101_assignsubmission_file/a.json': submission('102', 'Ann One'),
      'Bob Two_102_assignsubmission_file/a.json': submission('s3', 'Bob Two', ONLY_BATCHES),
    },
    '',
    {
      'book.csv': `${header}Participant 101,Ann One,102,N/A,\nParticipant 102,Bob Two,,N/A,\nParticipant 103,Cy Three,s3,N/A,\n`,
      'roster.csv':
        'id,name,email\n102,Ann One,class@example.test\ns2,Bob J Two,class@example.test\ns3,Cy Three,class@example.test\n',
      'adjust.csv': 'id,points\ns3,1\n',
    },
  );
  const students = await grade('--gradebook book.csv --roster roster.csv --adjustments adjust.csv');
  expect(students).toMatchObject({
    102: { platformId: '101', name: 'Ann One', score: 20, notes: [] },
    '102 (2)': { name: 'Bob Two', score: 6 },
    s3: { status: 'missing', score: 1 },
  });
  expect(read('out/gradebook.csv').match(/\d+$/gm)).toEqual(['20', '6', '1']);
});
