import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';

// The pack, the handout, the submission file and the results folder were written by kata 0.1.0.

function released() {
  const folder = scratch();
  cpSync('test/fixtures/369d220/classroom', folder.path, { recursive: true });
  return folder;
}

const GRADE =
  'grade assignment.yaml submissions --out results --roster roster.csv --times times.csv --gradebook gradebook.csv --show-hidden';

test('a released results folder is graded again to the same grades, with every field and column that it had', async () => {
  const { json, kata, read, tree } = released();
  const [before, table, gradebook] = ['grades.json', 'grades.csv', 'gradebook.csv'].map((name) =>
    read(`results/${name}`),
  );
  expect((await kata('grade results')).stderr).toContain('Name it once');

  const after = await json(GRADE);
  const { students, files, ...rest } = JSON.parse(before);
  // Students now go by the roster's ids.
  const ids = { 71: 's1', 72: 's2', s3: 's3' };
  expect(after).toMatchObject({
    ...rest,
    students: students.map((each) => ({ ...each, id: ids[each.id], feedback: `feedback/${ids[each.id]}.txt` })),
    files: files.map((each) => ({ ...each, student: ids[each.student] })),
    changes: [],
  });
  expect(after.students.map(({ score }) => score)).toEqual([9, 4.17, 0]);
  expect(read('results/grades.csv').startsWith(table.split('\r\n')[0])).toBe(true);
  expect(read('results/gradebook.csv')).toBe(gradebook);
  expect(tree('results/feedback')).toEqual(['s1.txt', 's2.txt', 's3.txt']);
  expect(read('results/feedback/s2.txt')).toMatch(/Good tests.*Likely cause/s);
});

test('a released handout is worked on and submitted, and its pack and assignment are handed out again', async () => {
  const { json, kata, read, write } = released();
  const { program } = await json('start --pack handout.zip --id s1');
  expect(program).toContain('extra = 5;');
  await kata('answer guess', { input: '[ 1, 2, 5 ]\n' });
  write({ 'kata-workspace/lab1/02-write/solution.ts': read('pack/week-1/02-write/solution.ts') });
  expect((await json('submit --name Ash')).unfinished).toEqual([]);
  const old = JSON.parse(read('submissions/oneash_LATE_71_501_lab1-s1.kata.json'));
  expect(JSON.parse(read('lab1-s1.kata.json'))).toMatchObject({ format: old.format, katas: old.katas });
  expect((await json('assign assignment.yaml --out zips')).ok).toBe(true);
});
