import { renameSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sidesOf } from '../../src/workspace/conflict.js';
import { mergeProgress } from '../../src/workspace/merge-progress.js';
import { BATCHES, QUIZ_ANSWER, RECENT, run, withWorkspace } from '../support/cli.js';

const on = (computer, file) => file.replace('kata-workspace', computer);

/** The clones `home` and `lab` of one workspace, with git as it comes. */
async function twoClones() {
  const folder = await withWorkspace();
  const env = { PATH: process.env.PATH, HOME: folder.path, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (cwd, ...args) =>
    run('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd: folder.at(cwd), env });
  const commit = async (cwd) => (await git(cwd, 'add', '-A')) && git(cwd, 'commit', '-qm', 'Work');
  renameSync(folder.at('kata-workspace'), folder.at('home'));
  await git('home', 'init');
  await commit('home');
  await git('.', 'clone', 'home', 'lab');
  const progress = (cwd) => JSON.parse(folder.read(`${cwd}/.kata/progress.json`));
  return { ...folder, git, commit, progress };
}

test.each([
  ['a merge', ['pull', '--no-rebase'], false],
  ['a rebase, with diff3 markers', ['-c', 'merge.conflictStyle=diff3', 'pull', '--rebase'], false],
  ['a merge that was committed with its markers', ['pull', '--no-rebase'], true],
])('a pass on each of two clones survives %s', async (_, pull, isCommitted) => {
  const { kata, write, git, commit, progress, tree } = await twoClones();
  write({ [on('home', BATCHES.file)]: BATCHES.reference });
  await kata('check in-batches', { cwd: 'home' });
  await kata('answer below-zero', { cwd: 'lab', input: QUIZ_ANSWER });
  await Promise.all([commit('home'), commit('lab')]);
  expect((await git('lab', ...pull)).stdout).toContain('CONFLICT');
  if (isCommitted) await commit('lab');

  const { stdout, stderr } = await kata('list --json', { cwd: 'lab' });
  expect(stderr).toMatch(/^[^\n]*Merged both sides[^\n]*\n$/);
  expect(JSON.parse(stdout).map(({ status }) => status)).toEqual(['done', 'done', 'todo']);
  expect(Object.values(progress('lab').activity).reduce((a, b) => a + b)).toBe(2);
  expect(tree('lab/.kata').filter((name) => name.includes('damaged'))).toEqual([]);
});

test('a change on one side wins over the unchanged kata beside it, and every file of kata is mended', async () => {
  const { kata, write, edit, read, git, commit, progress } = await twoClones();
  const save = (cwd, katas) =>
    write({ [`${cwd}/.kata/progress.json`]: JSON.stringify({ format: 1, katas }).replaceAll('},', '},\n') });
  const [done, todo] = [{ status: 'done' }, { status: 'todo' }];
  save('home', { 'in-batches': done, 'recent-items': todo });
  await commit('home');
  await git('lab', 'pull');
  const readme = RECENT.file.replace('solution.ts', 'README.md');
  const wanted = read(on('lab', readme));
  save('home', { 'in-batches': todo, 'recent-items': todo });
  save('lab', { 'in-batches': done, 'recent-items': done });
  for (const cwd of ['home', 'lab']) {
    edit(`${cwd}/.kata/workspace.json`, (text) =>
      text.replace('"katas": {', `"katas": { "${cwd}": { "folder": "a/b", "written": {} },`),
    );
    write({ [on(cwd, readme)]: cwd, [on(cwd, RECENT.file)]: cwd });
    await commit(cwd);
  }
  await git('lab', 'pull', '--no-rebase');

  expect((await kata('init', { cwd: 'lab' })).stderr.match(/Merged both|damaged/g)).toEqual([
    'Merged both',
    'Merged both',
  ]);
  expect(progress('lab').katas).toEqual({ 'in-batches': todo, 'recent-items': done });
  expect(Object.keys(JSON.parse(read('lab/.kata/workspace.json')).katas)).toEqual(
    expect.arrayContaining(['home', 'lab']),
  );
  expect(read(on('lab', readme))).toBe(wanted);
  expect(read(on('lab', RECENT.file))).toMatch(/^<<<<<<< .*\nlab\n=======\nhome\n/);
});

test('the same kata on both sides keeps its first pass, its latest review and unknown fields', () => {
  const side = (entry) => ({ katas: { a: entry }, activity: {} });
  const early = {
    status: 'done',
    misses: 3,
    doneAt: '2027-01-01',
    firstTry: false,
    schedule: { last: '2027-01-01', reps: 4 },
  };
  const late = {
    status: 'done',
    misses: 0,
    doneAt: '2027-01-02',
    firstTry: true,
    schedule: { last: '2027-01-02', reps: 1 },
  };
  const warnings = [];
  const { katas } = mergeProgress(
    side({ ...late, answer: 'x', seconds: 5, seen: ['a'] }),
    side({ ...early, answer: 'y', seconds: 9, seen: ['b'], note: 'n' }),
    undefined,
    (message) => warnings.push(message),
  );
  expect(katas.a).toEqual({ ...early, schedule: late.schedule, answer: 'x', seconds: 9, seen: ['a', 'b'], note: 'n' });
  expect(warnings).toEqual([expect.stringMatching(/answer to a\. Kept "x", not "y"/)]);
});

test('no pass is lost, whichever side is ours', () => {
  const entry = fc.record({ status: fc.constantFrom('todo', 'done', 'skipped'), misses: fc.nat(3) });
  const progress = fc.record({
    katas: fc.dictionary(fc.constantFrom('a', 'b', 'constructor'), entry),
    activity: fc.constant({}),
  });
  const done = ({ katas }) => Object.keys(katas).filter((id) => katas[id].status === 'done');
  fc.assert(
    fc.property(progress, progress, (ours, theirs) => {
      const merged = mergeProgress(ours, theirs, undefined, () => {});
      expect(new Set(done(merged))).toEqual(new Set([...done(ours), ...done(theirs)]));
    }),
    { seed: 1 },
  );
});

test('a conflict inside a conflict gives every version', () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> other\n`;
  expect(new Set(sidesOf(`x\n${conflict(conflict('a\n', 'b\n'), 'c\n')}`))).toEqual(
    new Set(['x\na\n', 'x\nb\n', 'x\nc\n']),
  );
});
