import { createHash } from 'node:crypto';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { assigned, DEADLINE, FULL_MARKS, submission } from '../support/class.js';
import { RECENT, run, scratch } from '../support/cli.js';
import { testNeeding } from '../support/programs.js';

const testOnLinux = process.platform === 'linux' ? testNeeding('unzip', 'bash', 'curl', 'tar') : test.skip;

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

testOnLinux('setup.sh gets Node when the image has an old one, and refuses a damaged download', async () => {
  const instructor = await assigned(DEADLINE);
  const { write, at, path } = scratch({
    'old/node': '#!/bin/sh\nexit 2\n',
    'release/bin/node': `#!/bin/sh\nexec '${process.execPath}' "$@"\n`,
    'mirror/latest-v22.x/.keep': '',
  });
  for (const program of ['old/node', 'release/bin/node']) chmodSync(at(program), 0o755);
  const name = `node-v22.1.0-linux-${process.arch}.tar`;
  const archive = at(`mirror/latest-v22.x/${name}.gz`);
  await run('tar', ['-czf', archive, 'release'], { cwd: path });
  await run('unzip', ['-q', instructor.at('zips/gradescope.zip'), '-d', at('source')]);
  const setUp = (checksum) => {
    write({ 'mirror/latest-v22.x/SHASUMS256.txt': `${checksum}  ${name}.gz\n${'1'.repeat(64)}  ${name}.xz\n` });
    const NODEJS_ORG_MIRROR = pathToFileURL(at('mirror')).href;
    const env = { ...process.env, PATH: `${at('old')}:${process.env.PATH}`, NODEJS_ORG_MIRROR };
    return run('bash', [at('source/setup.sh')], { env });
  };

  expect(await setUp('0'.repeat(64))).toMatchObject({ code: 1, stdout: `${name}.gz: FAILED\n` });
  expect(existsSync(at('source/node'))).toBe(false);
  const { stdout } = await setUp(createHash('sha256').update(readFileSync(archive)).digest('hex'));
  expect(stdout).toContain('3 katas verified');
});
