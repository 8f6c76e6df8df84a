import { cpSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { DEADLINE, ONLY_BATCHES, standingOf, submission, withClass } from '../support/class.js';
import { run, scratch } from '../support/cli.js';

const twoStudents = () =>
  withClass(
    {
      'oneash_71_1_a.json': submission('s1', 'Ash One'),
      'twobirch_72_2_a.json': submission('s2', 'Birch Two', ONLY_BATCHES),
    },
    DEADLINE,
    {
      'roster.csv': 'id,name\ns1,Ash One\ns2,Birch Two\n',
      'times.csv': 'id,submitted\ns1,2027-01-16 12:00\ns2,2027-01-10 12:00\n',
    },
  );

test('a results folder remembers its inputs, drops one on request, and lists what changed', async () => {
  const { gradeAll, json, kata, write, tree, at } = twoStudents();
  expect(standingOf(await gradeAll('--times times.csv'))).toEqual({ 71: 18, 72: 6 });

  // The roster renames everyone, which changes no grade.
  const renamed = await json('grade ../out --roster ../roster.csv', { cwd: 'pack' });
  expect([standingOf(renamed), renamed.changes]).toEqual([{ s1: 18, s2: 6 }, []]);
  expect(tree('out/feedback')).toEqual(['s1.txt', 's2.txt']);

  write({ 'in/twobirch_72_3_a.json': submission('s2', 'Birch Two') });
  renameSync(at('times.csv'), at('moved.csv'));
  expect((await kata('grade out')).stderr).toContain('--forget times');
  const { stdout } = await kata('grade out --forget times');
  expect(stdout).toContain('Ash One (s1): 18 to 20 (late penalty 2 to 0)');
  expect(stdout).toContain('Birch Two (s2): 6 to 20 (other work counts;');
  expect((await json('grade out')).changes).toEqual([]);
});

test('a results folder takes no other assignment, even with nothing left but its grades', async () => {
  const { gradeAll, edit, read, at } = twoStudents();
  await gradeAll();
  const before = read('out/grades.json');
  edit('assignment.yaml', (text) => text.replace('hw1', 'hw2'));
  await expect(gradeAll()).rejects.toThrow('out holds the results of "hw1"');
  rmSync(at('out/settings.json'));
  await expect(gradeAll()).rejects.toThrow('out holds the results of "hw1"');
  expect(read('out/grades.json')).toBe(before);
});

test('verdicts are kept for one build only', async () => {
  const { gradeAll, edit, at } = twoStudents();
  await gradeAll();
  // Marks the stored verdicts, to see whether they are used.
  edit('out/.verdicts.jsonl', (text) => text.replaceAll('"output":""', '"output":"from the store"'));
  const other = copyOfKata();
  const usesStore = async (bin) => {
    await run(process.execPath, [bin, 'grade', at('out')]);
    return readFileSync(at('out/feedback/72.txt'), 'utf8').includes('from the store');
  };
  expect(await usesStore(other.at('bin/kata.js'))).toBe(true);
  other.write({ 'dist/assets/another.js': '// A change in the code that judges.' });
  expect(await usesStore(other.at('bin/kata.js'))).toBe(false);
});

function copyOfKata() {
  const folder = scratch();
  for (const name of ['bin', 'dist', 'package.json']) cpSync(name, folder.at(name), { recursive: true });
  symlinkSync(resolve('node_modules'), folder.at('node_modules'), 'junction');
  return folder;
}
