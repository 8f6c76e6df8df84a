import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { run, scratch } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';

testNeeding('unzip', 'bash')(
  "the example project goes from import through a student's work to both ways of grading",
  async () => {
    const example = resolve('examples/project');
    const from = (path) => readFileSync(join(example, path), 'utf8');
    const instructor = scratch({ 'assignment.yaml': from('assignment.yaml') });
    const imported = await instructor.json([
      ...['import', 'project', join(example, 'starter'), '--solution', join(example, 'solution')],
      ...['--tests', 'test/fares.test.ts', '--bugs', join(example, 'bugs'), '--out', 'pack'],
    ]);
    expect(imported).toMatchObject({ katas: ['bike-hire', 'bike-hire-tests'], referencesPassing: 1, notes: [] });
    expect(await instructor.kata('assign assignment.yaml --out zips')).toMatchObject({ code: 0 });

    const student = scratch();
    cpSync(instructor.at('zips/handout.zip'), student.at('handout.zip'));
    expect(await student.kata('init --pack handout.zip')).toMatchObject({ code: 0 });
    const workspace = student.tree('kata-workspace');
    const code = `kata-workspace/${workspace.find((path) => path.endsWith('src/fares.ts'))}`.replace(
      '/src/fares.ts',
      '',
    );
    expect(workspace.filter((path) => /grading|hidden|wrong/.test(path))).toEqual([]);
    for (const name of ['fares', 'bills', 'report'])
      student.write({ [`${code}/src/${name}.ts`]: from(`solution/src/${name}.ts`) });
    // It accepts trips of no minutes, which only a hidden test tries.
    student.write({ [`${code}/src/trips.ts`]: from('solution/src/trips.ts').replace('.int().min(1)', '.int()') });
    expect(await student.json('check bike-hire')).toMatchObject({ status: 'passed' });
    // These tests miss the cap on a fare.
    student.edit(
      `${code}/../02-bike-hire-tests/solution.ts`,
      (tests) => `${tests}\nit('short trips', () => assert.deepEqual([1, 31].map(fareFor), [0, 100]));`,
    );
    expect(await student.kata(['submit', '--id', 's1', '--name', 'Sam One'])).toMatchObject({ code: 0 });

    const [submitted] = student.tree('.').filter((path) => path.endsWith('.kata.json'));
    cpSync(student.at(submitted), instructor.at('in/s1.kata.json'));
    const { students } = await instructor.json('grade assignment.yaml in --out out');
    // Three quarters of the weight, and 2 of 3 bugs.
    expect(students).toMatchObject([{ id: 's1', score: 16, katas: [{ score: 12 }, { score: 4 }] }]);

    const autograder = scratch({
      'submission/work.kata.json': student.read(submitted),
      'submission_metadata.json': '{}',
    });
    await run('unzip', ['-q', instructor.at('zips/gradescope.zip'), '-d', autograder.at('source')]);
    expect((await run('bash', [autograder.at('source/setup.sh')])).stdout).toContain('2 katas verified');
    cpSync(autograder.at('source/run_autograder'), autograder.at('run_autograder'));
    await run(autograder.at('run_autograder'), [], { cwd: autograder.path });
    expect(JSON.parse(autograder.read('results/results.json'))).toMatchObject({ score: 16 });
  },
);
