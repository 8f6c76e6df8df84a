import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readTerm } from '../../src/classroom/give-back/term/term.js';
import { FULL_MARKS, submission, withClass } from '../support/class.js';
import { BATCHES, scratch } from '../support/cli.js';

const result = ([id, name, score]) => ({
  id,
  name,
  score: score ?? 0,
  maxScore: 10,
  status: score === null ? 'missing' : 'graded',
  late: false,
  katas: [],
});

function termOf(assignments) {
  const entries = Object.entries(assignments);
  const { at } = scratch(
    Object.fromEntries(
      entries.map(([id, rows]) => [
        `${id}/grades.json`,
        JSON.stringify({ assignment: id, students: rows.map(result) }),
      ]),
    ),
  );
  return readTerm(entries.map(([id]) => at(id)));
}

test('a low total, missing work and a steep drop are each falling behind', () => {
  const scores = {
    steady: [9, 8, 9],
    low: [5, 5, 6],
    gone: [10, 10, null],
    drop: [10, 10, 6],
    recovered: [null, 10, 10],
  };
  const week = (index) => Object.entries(scores).map(([id, each]) => [id, id, each[index]]);
  const { students } = termOf({ hw1: week(0), hw2: week(1), hw3: week(2) });
  expect(Object.fromEntries(students.map(({ id, percent, behind }) => [id, [percent, ...behind]]))).toEqual({
    steady: [86.67],
    low: [53.33, 'below 60%'],
    gone: [66.67, 'no work for hw3'],
    drop: [86.67, 'fell from 100% to 60% in hw3'],
    recovered: [66.67],
  });
});

test('a number that two people had is not one student, and one name under two ids is pointed out', () => {
  const { students, warnings } = termOf({
    hw1: [
      ['7', 'Ash One', 10],
      ['S9', 'Birch Two', 8],
    ],
    hw2: [
      ['7', 'Cedar Three', 2],
      ['8', 'One, Ash', 10],
      ['s9', 'Two, Birch', 6],
    ],
  });
  expect(students.map(({ id, assignments }) => [id, ...assignments.map(({ score }) => score)])).toEqual([
    ['7', 10, null],
    ['7', null, 2],
    ['8', null, 10],
    ['s9', 8, 6],
  ]);
  expect(warnings.join()).toContain('Ash One (7) and One, Ash (8) may be one student');
});

test('the term joins a released results folder with a new one, and ranks the concepts', async () => {
  const work = { ...FULL_MARKS, 'in-batches': BATCHES.starter };
  const { grade, edit, json, kata, read } = withClass({
    'a.json': submission('101', '=Alfa <i>Synthetic', work, { assignment: 'hw2' }),
  });
  edit('assignment.yaml', (text) => text.replace('hw1', 'hw2'));
  await grade();
  const args = ['term', resolve('test/fixtures/369d220/marking/results'), 'out', '--out', 'term'];
  const { students, concepts, warnings } = await json(args);
  expect(students).toMatchObject([
    { id: '101', score: 34, maxScore: 40, behind: ['fell from 100% to 70% in hw2'] },
    { id: '103', assignments: [{ score: 12.5 }, { status: 'unlisted' }] },
  ]);
  expect(concepts[0]).toEqual({ concept: 'generic-functions', percent: 0, katas: ['in-batches'] });
  expect(warnings).toEqual([expect.stringContaining('left out of the concepts')]);
  expect(read('term/term.csv')).toContain("101,'=Alfa <i>Synthetic,20,14,34,40,85,");
  expect(read('term/term.html')).toContain('=Alfa &#60;i&#62;Synthetic');
  expect((await kata(args)).stdout).toMatch(
    /101 +20 +14 +85%\n.*Falling behind.*Weakest concepts\n +generic-functions +0%/s,
  );
  expect((await kata('term out out')).stderr).toContain('both results of "hw2"');
});
