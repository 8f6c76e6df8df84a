import { readFileSync, rmSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { assigned, withClass } from '../support/class.js';
import { BATCHES, QUIZ_ANSWER, run } from '../support/cli.js';

const HANDOUT_FILE = 'kata-workspace/hw1/02-in-batches/solution.ts';

test('from the handout to a grade', async () => {
  const instructor = await assigned();
  const handout = unzipSync(readFileSync(instructor.at('zips/handout.zip')));
  expect(Object.keys(handout).join()).not.toMatch(/hidden|solution|wrong/);
  expect(Buffer.concat(Object.values(handout)).toString()).not.toMatch(
    /Explanation|promises callers|@vary|7 20|shorter last batch/,
  );

  const { kata, json, write, read, at } = instructor.newStudent();
  await kata('start --pack handout.zip');
  rmSync(at('handout.zip'));
  expect(read(HANDOUT_FILE)).toBe(`// kata: hw1/in-batches\n${BATCHES.starter}`);
  write({ [HANDOUT_FILE]: BATCHES.dropsTheRest });
  expect(await kata('check in-batches')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Hidden tests are still to come'),
  });
  expect(await kata('answer below-zero', { input: 'wrong' })).toEqual(
    await kata('answer below-zero', { input: QUIZ_ANSWER }),
  );
  for (const peek of [
    'solution below-zero --yes',
    'answer below-zero --no-record',
    `check below-zero --file ${HANDOUT_FILE}`,
  ]) {
    expect(await kata(peek, { input: QUIZ_ANSWER })).toMatchObject({ code: 2, stdout: '' });
  }

  expect((await kata('submit --name Zoë')).code).toBe(2);
  expect((await kata(`submit --name Zoë --id s1 --out ${HANDOUT_FILE}`)).stderr).toContain('not a submission');
  expect(await json('submit --name Zoë --id s1')).toMatchObject({
    file: at('hw1-s1.kata.json'),
    unfinished: ['recent-items'],
  });
  expect(await json('submit --partner s2,s3 --out pair.json')).toMatchObject({ student: { id: 's1', name: 'Zoë' } });
  expect((await json('submit --out pair.json')).partners).toEqual(['s2', 's3']);
  expect((await json('submit --no-partner')).partners).toEqual([]);
  instructor.write({ 'in/a.json': read('hw1-s1.kata.json') });
  expect((await instructor.grade()).s1).toMatchObject({
    name: 'Zoë',
    score: 9,
    katas: [{ score: 4 }, { score: 5 }, { score: 0 }],
  });
});

test('with variants, each student has their own quiz, and grading derives it again', async () => {
  const instructor = await assigned('variants: true');
  const answers = {};
  for (const id of ['s1', 's2']) {
    const { kata, json, read } = instructor.newStudent();
    expect((await kata('start --pack handout.zip')).stderr).toContain('kata init --id');
    const { program } = await json(`start --id ${id}`);
    answers[id] = (await run(process.execPath, ['-e', program], { env: {} })).stdout;
    await kata('answer below-zero', { input: answers[id] });
    expect((await kata('submit --name N --id other')).stderr).toContain(`made for the id "${id}"`);
    await kata('submit --name N');
    instructor.write({ [`in/${id}/a.json`]: read(`hw1-${id}.kata.json`) });
  }
  expect(answers.s1).not.toBe(answers.s2);
  expect(await instructor.grade()).toMatchObject({ s1: { score: 4 }, s2: { score: 4 } });
  instructor.write({ 'in/s2/a.json': instructor.read('in/s1/a.json') });
  expect(await instructor.grade()).toMatchObject({ s1: { score: 4 }, s2: { score: 0 } });
});

test('assign verifies first, checks its file, and warns about built-in katas', async () => {
  const { kata, write, tree } = withClass({});
  write({ 'pack/week-3/02-in-batches/solution.ts': BATCHES.dropsTheRest });
  expect((await kata('assign assignment.yaml --out zips')).code).toBe(1);
  expect(tree('.').join()).not.toContain('zips');
  const builtIn = 'id: hw\ntitle: T\nkatas:\n  - { id: fixed-stack, points: 1 }\n';
  write({ 'a.yaml': builtIn, 'b.yaml': `${builtIn}timezone: Chicago\ndue: soon\n` });
  expect(await kata('assign a.yaml --out zips')).toMatchObject({ code: 0, stderr: expect.stringContaining('public') });
  expect((await kata('assign b.yaml --out zips')).stderr).toMatch(/b\.yaml:6: "due".*\n.*b\.yaml:5: "timezone"/);
  expect(await kata('assign none.yaml --out zips')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not exist'),
  });
});
