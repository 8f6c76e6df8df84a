import { cpSync, readFileSync, rmSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DEADLINE, FULL_MARKS, submission, withClass } from '../support/class.js';
import { BATCHES, QUIZ_ANSWER, RECENT, run, scratch } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';

const HANDOUT_FILE = 'kata-workspace/hw1/02-in-batches/solution.ts';

async function assigned(settings = '') {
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

const testOnLinux = process.platform === 'linux' ? testNeeding('unzip', 'bash') : test.skip;

testOnLinux("gradescope.zip works alone in Gradescope's layout, whatever is submitted", async () => {
  const instructor = await assigned(DEADLINE);
  const { write, read, at, path } = scratch({ 'submission/.keep': '' });
  expect((await run('unzip', ['-q', instructor.at('zips/gradescope.zip'), '-d', at('source')])).code).toBe(0);
  expect((await run('bash', [at('source/setup.sh')])).stdout).toContain('3 katas verified');
  cpSync(at('source/run_autograder'), at('run_autograder'));
  const results = async (files, metadata = {}) => {
    rmSync(at('submission'), { recursive: true });
    write({ 'submission/.keep': '', ...files, 'submission_metadata.json': JSON.stringify(metadata) });
    expect((await run(at('run_autograder'), [], { cwd: path })).code).toBe(0);
    return JSON.parse(read('results/results.json'));
  };

  const spy = RECENT.leaks.replace(
    'const others',
    'if (typeof item === "string" && this.#items.at(-1) === item) { console.log("leak"); throw new Error("leak"); }\nconst others',
  );
  const created_at = '2027-01-16T14:22:32.365935-07:00';
  const work = { 'submission/hw1-s1.kata.json': submission('s1', 'One', { ...FULL_MARKS, 'recent-items': spy }) };
  const late = await results(work, { created_at });
  expect(late).toMatchObject({
    score: 13.5,
    output_format: 'text',
    test_output_format: 'text',
    tests: [
      { number: '1', score: 4, max_score: 4, status: 'passed', visibility: 'after_published' },
      { score: 6, visibility: 'visible' },
      { score: 5, status: 'failed' },
    ],
  });
  expect(JSON.stringify(late)).not.toContain('leak');
  const dates = (due_date) => ({ assignment: { due_date } });
  expect(
    (
      await results(work, {
        created_at,
        ...dates('2027-01-15T23:59:00-06:00'),
        users: [dates('2027-01-20T23:59:00-06:00')],
      })
    ).score,
  ).toBe(15);
  for (const files of [{}, { 'submission/a.kata.json': '\0junk' }, { 'submission/in-batches.ts': 'for (;;) {}' }]) {
    expect(await results(files)).toMatchObject({ score: 0, tests: [{ score: 0 }, { score: 0 }, { score: 0 }] });
  }
  rmSync(at('source/kata/dist'), { recursive: true });
  expect((await results(work)).output).toContain('could not finish');
});
