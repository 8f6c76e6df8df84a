import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { makeZip } from '../../src/support/make-zip.js';
import { BATCHES, QUIZ_ANSWER, RECENT, scratch, withPack } from './cli.js';

export const ASSIGNMENT = `id: hw1
title: Generic containers
pack: ./pack
katas:
  - { id: below-zero, points: 4 }
  - { id: in-batches, points: 6 }
  - { id: recent-items, points: 10 }
`;

export const DEADLINE = `due: 2027-01-15 23:59
timezone: America/Chicago
late: { percentPerDay: 10, maxDays: 3, graceMinutes: 15 }
`;

export const FULL_MARKS = {
  'below-zero': QUIZ_ANSWER,
  'in-batches': BATCHES.reference,
  'recent-items': RECENT.reference,
};
export const ONLY_BATCHES = { 'in-batches': BATCHES.reference };

/** A submission file of format 1, spelled out so that a change of format cannot pass unseen. */
export function submission(id, name, work = FULL_MARKS, extra = {}) {
  const katas = Object.entries(work).map(([kata, text]) => ({
    id: kata,
    [kata === 'below-zero' ? 'answer' : 'source']: text,
  }));
  return JSON.stringify({
    format: 1,
    assignment: 'hw1',
    student: { id, name },
    createdAt: '2027-01-10T00:00:00.000Z',
    katas,
    ...extra,
  });
}

// The classes of one test file share their verdicts, as judging is most of a run's time.
const VERDICTS = 'out/.verdicts.jsonl';
const verdicts = new Set();

/** `uploads` go in ./in, and `settings` are added to the assignment. */
export function withClass(uploads, settings = '', files = {}) {
  const inbox = Object.fromEntries(Object.entries(uploads).map(([path, content]) => [`in/${path}`, content]));
  const folder = withPack({ 'assignment.yaml': ASSIGNMENT + settings, ...inbox, ...files });
  const gradeAll = async (flags = '', from = 'in') => {
    if (!existsSync(folder.at(VERDICTS))) folder.write({ [VERDICTS]: [...verdicts].join('\n') });
    const results = await folder.json(`grade assignment.yaml ${from} --out out ${flags}`.trim());
    for (const line of folder.read(VERDICTS).split('\n')) verdicts.add(line);
    return results;
  };
  const grade = async (flags, from) =>
    Object.fromEntries((await gradeAll(flags, from)).students.map((each) => [each.id, each]));
  return { ...folder, grade, gradeAll };
}

export const scoresOf = (students) => Object.fromEntries(Object.values(students).map(({ id, score }) => [id, score]));

/** What the gradebook would get: a score, or the word for why there is none. */
export const standingOf = ({ students }) =>
  Object.fromEntries(
    students.map(({ id, score, status, held }) => [
      id,
      held.length > 0 ? 'held' : status === 'graded' ? score : status,
    ]),
  );

export const zip = (files) => Buffer.from(makeZip(Object.entries(files)));

/** An .xlsx file of these sheets, each a list of rows. A Date is stored as a spreadsheet does: a number with a format. */
export function workbook(sheets) {
  const SCHEMAS = 'http://schemas.openxmlformats.org';
  const [main, links] = [`${SCHEMAS}/spreadsheetml/2006/main`, `${SCHEMAS}/officeDocument/2006/relationships`];
  const cell = (value, place) => {
    if (value instanceof Date) return `<c r="${place}" s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
    if (/^#.*!$/.test(value)) return `<c r="${place}" t="e"><v>${value}</v></c>`;
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, 'ABCDEFGH'[column] + (at + 1))).join('')}</row>`;
  const each = (make) => Object.entries(sheets).map(([name, rows], at) => make(at + 1, name, rows));
  return zip({
    'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${links}"><sheets>${each((at, name) => `<sheet name="${name}" sheetId="${at}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((at) => `<Relationship Id="r${at}" Type="${links}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join('')}<Relationship Id="s" Type="${links}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      each((at, _, rows) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet xmlns="${main}"><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}

export async function assigned(settings = '') {
  const leftovers = ['solution.js', 'solution copy.ts', 'hidden.spec.ts'].map((name) => [
    `pack/week-3/02-in-batches/${name}`,
    '',
  ]);
  const instructor = withClass({}, settings, Object.fromEntries(leftovers));
  const result = await instructor.kata('assign assignment.yaml --out zips');
  expect(result.code).toBe(0);
  const newStudent = () => scratch({ 'handout.zip': readFileSync(instructor.at('zips/handout.zip')) });
  return { ...instructor, newStudent };
}
