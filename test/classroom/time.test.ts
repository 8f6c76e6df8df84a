import { expect, test } from 'vitest';
import { parseMoment } from '../../src/support/times.js';
import { DEADLINE, ONLY_BATCHES, standingOf, submission, withClass } from '../support/class.js';

test("Moodle's extensions count, and a draft is held with the grade that it has", async () => {
  const sheet = (grade) => `Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission)
Participant 1,Ash One,"Submitted for grading - Extension granted until: Friday, 22 January 2027, 11:59 PM",${grade},20,"Thursday, 21 January 2027, 9:15 AM"
Participant 2,Birch Two,Draft (not submitted),17,20,"Thursday, January 14, 2027, 9:15 AM"
`;
  const { gradeAll, read, write } = withClass(
    {
      'Ash One_1_assignsubmission_file/a.json': submission('s1', 'Ash One'),
      'Birch Two_2_assignsubmission_file/a.json': submission('s2', 'Birch Two', ONLY_BATCHES),
    },
    DEADLINE,
    { 'sheet.csv': sheet('') },
  );
  expect((await gradeAll('--gradebook sheet.csv')).warnings).toEqual([
    expect.stringMatching(/Birch Two.*draft/),
    expect.stringMatching(/keeps the existing grades.*has 17/),
  ]);
  expect(read('out/gradebook.csv')).toBe(sheet('20'));
  write({ 'out/adjustments.csv': 'id,accept\ns2,yes\n' });
  expect(standingOf(await gradeAll())).toEqual({ 1: 20, 2: 6 });
});

test('an attempt too late to earn anything replaces none, and the best is best after its penalty', async () => {
  const attempt = (id, day, work) => ({
    [`HW_${id}_attempt_2027-01-${day}-10-00-00_a.json`]: submission(id, id, work),
  });
  const { gradeAll, edit } = withClass(
    {
      ...{ ...attempt('tardy', 14, ONLY_BATCHES), ...attempt('tardy', 25) },
      ...{ ...attempt('worse', 13), ...attempt('worse', 14, ONLY_BATCHES) },
      ...{ ...attempt('again', 14), ...attempt('again', 17) },
    },
    DEADLINE,
  );
  expect(standingOf(await gradeAll())).toEqual({ tardy: 6, worse: 6, again: 16 });
  edit('assignment.yaml', (text) => `${text}attempts: best\n`);
  expect(standingOf(await gradeAll())).toEqual({ tardy: 6, worse: 20, again: 20 });
});

test('one row settles the order of day and month for all, and a late flag in lower case is seen', async () => {
  const { gradeAll, write } = withClass(
    { 'one_late_1_5_a.json': submission('s1', 'One'), 'two_2_6_a.json': submission('s2', 'Two') },
    DEADLINE,
  );
  expect((await gradeAll()).students).toMatchObject([{ late: true, daysLate: null }, { late: false }]);
  write({ 'times.csv': 'id,submitted\ns1,1/2/2027 10:00\ns2,1/16/2027 10:00\n' });
  expect(standingOf(await gradeAll('--times times.csv'))).toEqual({ 1: 20, 2: 18 });
  write({ 'times.csv': 'id,submitted\ns1,1/2/2027 10:00\ns2,16/1/2027 10:00\n' });
  expect(standingOf(await gradeAll())).toEqual({ 1: 0, 2: 18 });
  write({ 'times.csv': 'id,submitted\ns1,46403\ns2,46403.5\n' });
  expect(standingOf(await gradeAll())).toEqual({ 1: 20, 2: 18 });
});

test.each([
  '46402.9375',
  '46402,9375',
  '2027-01-15 23:30 EST',
  '1/15/2027 8:30 PM PST',
  '2027-01-15 22:30 CST',
  '2027-01-16 05:30 CET',
  '2027-01-15 23:30 America/New_York',
  'Fri Jan 15 2027 22:30:00 GMT-0600 (Central Standard Time)',
])('%s is read in its own zone, or else the class’s', (written) => {
  expect(parseMoment(written, 'America/Chicago').time.toUTC().toISO()).toBe('2027-01-16T04:30:00.000Z');
});

test('a zone name that several places use is refused, unless it is the class’s own', () => {
  expect(parseMoment('2027-01-15 22:30 IST', 'America/Chicago')).toContain('unclear');
  expect(parseMoment('2027-01-15 22:30 IST', 'Asia/Kolkata').time.hour).toBe(22);
});

const dates = (day) => ({ assignment: { due_date: `2027-01-${day}T21:59:00.000000-08:00` } });

test("on Gradescope any member's deadline counts, a moved one is flagged, and hidden results can wait", async () => {
  const { json, write, read } = withClass({}, DEADLINE);
  const settings = read('assignment.yaml')
    .replace('./pack', '../pack')
    .replace(/.*(below-zero|recent-items).*\n/g, '');
  const results = (metadata, more = '') => {
    write({
      'source/assignment.yaml': settings + more,
      'submission/a.json': submission('s1', 'One', ONLY_BATCHES),
      'submission_metadata.json': JSON.stringify({
        created_at: '2027-01-21T10:00:00-08:00',
        ...dates(15),
        ...metadata,
      }),
    });
    return json('gradescope .');
  };
  expect((await results({ users: [{ id: 1 }, { id: 2, ...dates(22) }] })).score).toBe(6);
  const previous_submissions = [{ submission_time: '2027-01-14T10:00:00-08:00', score: '4.0' }];
  const moved = await results({ ...dates(23), previous_submissions }, 'hiddenResults: after_due_date');
  expect(moved).toMatchObject({
    score: 4,
    output: expect.stringMatching(/due date is 2027-01-23.*earlier score stands/s),
  });
  expect(moved.tests.map(({ visibility, score }) => [visibility, score])).toEqual([
    ['visible', undefined],
    ['after_due_date', 6],
  ]);
  expect(moved.tests[0].output).not.toContain('shorter last batch');
});

test('while hidden results wait on Gradescope, a failed visible test shows its line', async () => {
  const { json, write, read } = withClass({}, 'hiddenResults: after_due_date');
  write({
    'source/assignment.yaml': read('assignment.yaml')
      .replace('./pack', '../pack')
      .replace(/.*(below-zero|recent-items).*\n/g, ''),
    'submission/a.json': submission('s1', 'One', { 'in-batches': 'export const other = 1;' }),
    'submission_metadata.json': '{}',
  });
  const [{ output }] = (await json('gradescope .')).tests;
  expect(output).toMatch(/At example\.test\.ts:\d+: \S/);
  expect(output).not.toContain('hidden.test');
});
