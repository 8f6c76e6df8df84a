import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gradeClass } from '../../src/classroom/grade-class.js';
import { DEADLINE, zip } from '../support/class.js';
import { withPack } from '../support/cli.js';
import { classes, PLATFORMS, uploadsOf } from '../support/generated-class.js';

// After a change to how students are identified, run some hundreds: KATA_CLASSES=500.
const CLASSES_A_PLATFORM = Number(process.env.KATA_CLASSES ?? 12);

const { write, read, at } = withPack({
  'a.yaml': `id: hw1\ntitle: T\npack: ./pack\nkatas: [{ id: in-batches, points: 6 }]\n${DEADLINE}`,
});
let [runs, verdicts] = [0, ''];

/** Grades the class afresh, with its files and the rows of each table in the order that `arrange` gives. */
async function grade(students, platform, arrange) {
  const uploads = uploadsOf(students, platform);
  const senders = [...new Set(uploads.map(({ student }) => student))];
  const files = uploads.map(({ path, content }) => [path, content]);
  if (platform.index && senders.length > 0) files.push(platform.index(arrange(senders)));
  const table = (header, rowOf, some = students) => [header, ...arrange(some).map(rowOf)].join('\n');
  const tables = {
    roster: table('id,name,email', ({ id, name, email }) => `${id},${name},${email}`),
    times: table('email,submitted', ({ email, day }) => `${email},2027-01-${day} 10:00`, senders),
    adjustments: table('email,points', ({ email, adjustment }) => `${email},${adjustment}`, senders),
    ...(platform.book && { gradebook: table(...platform.book) }),
  };
  const out = `run-${runs++}`;
  write({
    'in.zip': zip(Object.fromEntries(arrange(files))),
    [`${out}/.verdicts.jsonl`]: verdicts,
    ...Object.fromEntries(Object.entries(tables).map(([role, text]) => [`${role}.csv`, text])),
  });
  const paths = Object.fromEntries(Object.keys(tables).map((role) => [role, at(`${role}.csv`)]));
  const options = { assignment: at('a.yaml'), submissions: at('in.zip'), out: at(out), ...paths };
  const { record } = await gradeClass(options, () => () => {});
  verdicts = read(`${out}/.verdicts.jsonl`);
  const book = existsSync(at(out, 'gradebook.csv')) ? read(`${out}/gradebook.csv`).split('\n').slice(1).sort() : [];
  const pageOf = ({ feedback }) => read(`${out}/${feedback.replace(/^feedback(.*)txt$/, 'feedback-pages$1html')}`);
  return { ...record, book, pageOf, uploads, inputs: { files: files.map(([path]) => path), tables } };
}

function scoreOf({ work, form, isLate, adjustment }) {
  const earned = form === 'damaged' ? 0 : work.score * (isLate ? 0.9 : 1);
  return Math.max(Number((earned + adjustment).toFixed(2)), 0);
}

/** A student has their own work and score, or else something says that they need looking at. */
function expectOwnWork(students, platform, { students: grades, uploads, warnings, book, pageOf }) {
  let settled = 0;
  for (const student of students) {
    const grade = grades.find(({ id }) => id === student.id);
    const hasSent = uploads.some((upload) => upload.student === student);
    const cell = book.flatMap((row) => (row.startsWith(platform.book[1](student)) ? row.split(',').at(-1) : []));
    if (grade.held.length === 0) {
      expect(pageOf(grade).match(/work \d\d/g) ?? []).toEqual(grade.status === 'graded' ? [student.work.tag] : []);
    }
    expect(['', String(hasSent && scoreOf(student))]).toEqual(expect.arrayContaining(cell));
    if (!hasSent || student.form === 'damaged') continue;
    if (grade.status === 'graded' && grade.held.length === 0) {
      expect(grade.score).toBe(scoreOf(student));
      settled++;
    } else expect(warnings.join()).toMatch(/held|Not on the roster/);
  }
  return settled;
}

function expectAllAccounted({ files, tables, inputs }) {
  expect(files.map(({ path }) => path).sort()).toEqual(inputs.files.toSorted());
  for (const [role, text] of Object.entries(inputs.tables)) {
    const [header, ...rows] = text.split('\n');
    const account = tables.find((table) => table.role === role);
    expect([account.columns.length, account.rows.length]).toEqual([header.split(',').length, rows.length]);
  }
  const everything = [...files, ...tables.flatMap(({ rows, columns }) => [...rows, ...columns])];
  expect(everything.filter(({ used, reason }) => !used && !reason)).toEqual([]);
}

const outcomeOf = ({ students, book }) => [
  students.map(({ id, status, score, work, held }) => [id, status, score, work, held.length]),
  book,
];

test.each(Object.entries(PLATFORMS))(
  '%s: order changes no grade, nobody gets another’s work, and every input is accounted for',
  async (_, platform) => {
    let [readable, settled] = [0, 0];
    const property = fc.asyncProperty(classes, fc.infiniteStream(fc.nat()), async (students, random) => {
      const shuffled = (list) =>
        list
          .map((item) => [random.next().value, item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      const first = await grade(students, platform, (list) => list);
      expectAllAccounted(first);
      settled += expectOwnWork(students, platform, first);
      readable += first.uploads.filter(({ content }) => content.includes('// work')).length;
      expect(outcomeOf(await grade(students, platform, shuffled))).toEqual(outcomeOf(first));
    });
    await fc.assert(property, { seed: 1, numRuns: CLASSES_A_PLATFORM, endOnFailure: true });
    // Holding everyone would be safe, and useless.
    expect(settled / readable).toBeGreaterThan(0.8);
  },
);
