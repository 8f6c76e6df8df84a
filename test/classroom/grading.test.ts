import { appendFileSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { latenessOf } from '../../src/classroom/score/lateness.js';
import { parseMoment } from '../../src/support/times.js';
import { DEADLINE, FULL_MARKS, ONLY_BATCHES, scoresOf, submission, withClass } from '../support/class.js';
import { BATCHES, RECENT, utf16 } from '../support/cli.js';

test('credit is measured from the starter, and errors keep only the share that is set', async () => {
  const uploads = {
    'starter/recent-items.ts': RECENT.starter,
    'part/recent-items.ts': RECENT.leaks,
    'reference/recent-items.ts': RECENT.reference,
    'cast/recent-items.ts': `${RECENT.reference}export const one = 1 as number;`,
    'empty/recent-items.ts': '',
  };
  expect(scoresOf(await withClass(uploads).grade())).toEqual({
    starter: 0,
    part: 7.5,
    reference: 10,
    cast: 0,
    empty: 0,
  });
  expect(scoresOf(await withClass(uploads, 'creditWithErrors: 0.5').grade())).toMatchObject({
    starter: 0,
    cast: 5,
    empty: 0,
  });
});

test('a violation that the student did not write out is listed for the instructor', async () => {
  const { gradeAll, read } = withClass({
    'written/recent-items.ts': `${RECENT.reference}export const one: any = 1;`,
    'inferred/recent-items.ts': `${RECENT.reference}export const one: number = JSON.parse('1');`,
  });
  expect((await gradeAll()).warnings).toEqual([
    expect.stringMatching(/^inferred: .*inferred from types.*recent-items, solution\.ts:\d+/),
  ]);
  expect(read('out/report.html')).toMatch(/1 violation inferred from types.*<pre>export const one: number/);
});

test('a run resumes from its verdicts; a changed test or deadline regrades; adjustments survive', async () => {
  const { grade, edit, write, read, at } = withClass(
    { 'a.json': submission('s1', 'One', { 'in-batches': BATCHES.dropsTheRest }) },
    DEADLINE,
    { 'times.csv': 'id,submitted\ns1,2027-01-16 12:00\n' },
  );
  const flags = '--times times.csv';
  expect((await grade(flags)).s1).toMatchObject({ rawScore: 5, penalty: 0.5, score: 4.5 });
  appendFileSync(at('out/.verdicts.jsonl'), '\n{"key":"cut sh');
  const cached = read('out/.verdicts.jsonl');
  write({ 'out/adjustments.csv': utf16('ID;Points;Comment\ns1;-1,5;"Late; agreed"\n') });
  expect((await grade(flags)).s1).toMatchObject({ adjustment: -1.5, score: 3 });
  expect(read('out/.verdicts.jsonl')).toBe(cached);
  edit('pack/week-3/02-in-batches/hidden.test.ts', (text) =>
    text.replace("test('keeps a shorter", "test.skip('keeps a shorter"),
  );
  edit('assignment.yaml', (text) => text.replace('01-15', '01-20'));
  expect((await grade(flags)).s1).toMatchObject({ rawScore: 6, penalty: 0, late: false, score: 4.5 });
  expect(read('out/feedback/s1.txt')).toContain('Late; agreed');
});

test('a verdict by the clock is retried alone and flagged', async () => {
  const slow = BATCHES.reference.replace(
    '  if (size',
    '  while (size === 7) "x".repeat(1e7).indexOf("y");\n  if (size',
  );
  const { grade, edit } = withClass({ 's1/in-batches.ts': slow });
  edit('pack/week-3/02-in-batches/kata.md', (text) => text.replace('kind:', 'limits: { time: 1000 }\nkind:'));
  expect((await grade()).s1).toMatchObject({
    score: 5,
    notes: [expect.stringMatching(/stopped by the clock, also when retried alone/)],
  });
});

test.each([
  ['2027-03-13 23:59:59', 0, 0],
  ['2027-03-14 00:14:00', 0, 0],
  ['2027-03-14 00:15:00', 1, 0.1],
  ['2027-03-15 00:14:00', 1, 0.1],
  ['2027-03-15 00:16:00', 2, 0.2],
  ['2027-03-17 00:14:00', 3, 0.3],
  ['2027-03-17T05:15:00Z', 4, 1],
])('due on the eve of a clock change, %s is %i days late', (time, days, penaltyShare) => {
  const zone = 'America/Chicago';
  const rules = {
    zone,
    due: DateTime.fromISO('2027-03-13T23:59:59.999', { zone }),
    late: { percentPerDay: 10, maxDays: 3, graceMinutes: 15 },
  };
  expect(latenessOf(rules, { time: parseMoment(time, zone).time })).toMatchObject({
    late: days > 0,
    days,
    penaltyShare,
  });
});

test.each([
  '2027-01-15 22:30',
  '2027-01-15T22:30:00',
  '2027-01-16 04:30:00 UTC',
  '2027-01-15 23:30:00 -0500',
  '2027-01-15T20:30:00.000123-08:00',
  '1/15/2027 10:30 PM',
  '15/01/2027 22:30',
  '15.01.2027 22:30',
  '1/15/27 22:30',
  'Friday, 15 January 2027, 10:30 PM',
  'Jan 15, 2027 at 10:30pm',
])('%s is understood', (written) => {
  expect(parseMoment(written, 'America/Chicago').time.toUTC().toISO()).toBe('2027-01-16T04:30:00.000Z');
});

test.each([
  ['--times', 'id,submitted\ns1,02/03/2027 10:00\n', /table\.csv:2:.*day first or month first/],
  ['--times', 'id,submitted\ns1,2027-01-15\n', /table\.csv:2:.*no time of day/],
  ['--roster', 'colour,size\nred,1\n', /needs a header row/],
  ['--adjustments', 'id,points\ns1,two\n', /table\.csv:2: "two"/],
  ['--adjustments', 'id,points\ns1,1,5\n', /more cells than the header/],
  ['--gradebook', 'Student,ID,Section,Quiz 1 (1),Quiz 2 (2)\nOne,1,,,\n', /--column: Quiz 1/],
])('%s with a mistake stops before anything is written', async (flag, table, message) => {
  const { kata, tree } = withClass({ 'a.json': submission('s1', 'One') }, '', { 'table.csv': table });
  expect(await kata(`grade assignment.yaml in --out out ${flag} table.csv`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(tree('.').filter((file) => file.startsWith('out'))).toEqual([]);
});

test('a roster lists who is missing, however it is saved', async () => {
  const rosters = {
    'clean.csv': 'id,name\n007,Zoë One\ns2,Two\n',
    'excel.csv': Buffer.from(
      'sep=;\r\nClass list;;\r\nFirst name;Last name;Student ID\r\nZoë;One;="007"\r\n;;\r\nTwo;; s2 \r\n',
      'latin1',
    ),
    'unicode.txt': utf16('Name\tID\nZoë One\t007\nTwo\ts2'),
  };
  const { grade } = withClass(
    { 'a.json': submission('007', 'Zoe One', ONLY_BATCHES), 'b.json': submission('s9', 'Nine', {}) },
    '',
    rosters,
  );
  for (const name of Object.keys(rosters)) {
    expect(await grade(`--roster ${name}`)).toMatchObject({
      '007': { name: 'Zoë One', score: 6, notes: [] },
      s2: { name: 'Two', status: 'missing', score: 0, maxScore: 20 },
      s9: { notes: ['Not on the roster.'] },
    });
  }
});

test('a Canvas gradebook is filled in and otherwise unchanged, byte for byte', async () => {
  const book = (one, two) =>
    Buffer.from(
      `Student;ID;SIS User ID;Section;Quiz (7);Generic containers (8)\r\n  Points Possible;;;;5,00;20,00\r\n"Öne; ""Jo""\r\nB";1;s1;A;4,5;${one}\r\nTwo;2;s2;A;;"${two}"\r\nThree;3;s3;A;1;EX\r\nFour;4;s4;A;;3`,
      'latin1',
    );
  const uploads = {
    'onejo_1_5_a.json': submission('s1', 'Jo One'),
    's2.json': submission('s2', 'Two', { 'recent-items': RECENT.leaks }),
    'three_3_6_a.json': submission('s3', 'Three'),
  };
  const { grade, at } = withClass(uploads, '', { 'book.csv': book('', '9') });
  await grade('--gradebook book.csv');
  expect(readFileSync(at('out/gradebook.csv'))).toEqual(book('20', '7,5'));
});

test('a Moodle worksheet gives times, and a translated one takes --column', async () => {
  const sheet = (header, word, grade) =>
    `\uFEFF${header}\n"${word} 21","Ann Li",${grade},20.00,"Saturday, 16 January 2027, 9:00 AM",-\n`;
  const english = 'Identifier,"Full name",Grade,"Maximum Grade","Last modified (submission)","Last modified (grade)"';
  const german =
    'ID,"Vollständiger Name",Bewertung,Bestwertung,"Zuletzt geändert (Abgabe)","Zuletzt geändert (Bewertung)"';
  const { grade, kata, read } = withClass(
    { 'Ann Li_21_assignsubmission_file/a.json': submission('s1', 'Ann Li') },
    DEADLINE,
    {
      'en.csv': sheet(english, 'Participant', ''),
      'de.csv': sheet(german, 'Teilnehmer/in', ''),
    },
  );
  await grade('--gradebook en.csv');
  expect(read('out/gradebook.csv')).toBe(sheet(english, 'Participant', '18'));
  expect((await kata('grade assignment.yaml in --out out --gradebook de.csv')).stderr).toContain('--column');
  await grade('--gradebook de.csv --column Bewertung');
  expect(read('out/gradebook.csv')).toBe(sheet(german, 'Teilnehmer/in', '20'));
});

test('no name becomes a formula, a path or an escape sequence', async () => {
  const names = { '../../x': '=1+1', 'a:b': '@SUM(A1);-2', 'A?B': '\x1b[2J+', nul: 'Zoë, "Z"' };
  const { kata, read, tree } = withClass(
    Object.fromEntries(Object.entries(names).map(([id, name], n) => [`${n}.json`, submission(id, name, {})])),
  );
  await kata('grade assignment.yaml in --out out');
  expect(read('out/grades.csv')).toMatch(/^\uFEFFid,name,.*\r\n/);
  expect(
    parse(read('out/grades.csv'), { bom: true, columns: true })
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["'=1+1", "'@SUM(A1);'-2", 'Zoë, "Z"', '\\x1b[2J+']);
  expect(
    tree('out/feedback')
      .map((name) => name.toLowerCase())
      .sort(),
  ).toEqual(['____x.txt', '_nul.txt', 'a_b-2.txt', 'a_b.txt']);
});

test('feedback shows a hidden test by name and result, and never what was printed in it', async () => {
  const spy = BATCHES.dropsTheRest.replace('  if (size', '  console.log("saw", items.length);\n  if (size');
  const { grade, read } = withClass({ 'a.json': submission('s1', 'One', { ...FULL_MARKS, 'in-batches': spy }) });
  await grade();
  expect(read('out/feedback/s1.txt')).toMatch(
    /FAILED {2}keeps a shorter last batch \(hidden\)\npassed[\s\S]*visible tests:\n {4}saw 4\n\n/,
  );
  await grade('--show-hidden');
  expect(read('out/feedback/s1.txt')).toMatch(/Expected: .*'c'[\s\S]*Likely cause/);
  expect(read('out/feedback/s1.txt')).not.toContain('saw 3');
});
