import { crc32 } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ONLY_BATCHES, standingOf, submission, withClass } from '../support/class.js';
import { BATCHES, RECENT } from '../support/cli.js';

/** Not compressed, so that bytes can be changed in place. Each replacement is as long as what it replaces. */
function storedZip(files, replacements = {}) {
  const entries = Object.entries(files).map(([path, [text, extra]]) => [path, [Buffer.from(text), { extra }]]);
  const bytes = Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 })).toString('latin1');
  const changed = Object.entries(replacements).reduce((all, [from, to]) => all.replaceAll(from, to), bytes);
  return Buffer.from(changed, 'latin1');
}

const gradeZip = (download) => withClass({}, '', { 'all.zip': download }).gradeAll('', 'all.zip');

test('a changed byte costs its student a grade, not points, and nobody else anything', async () => {
  const files = { 'ash/in-batches.ts': [`${BATCHES.reference}// sound`], 'birch/recent-items.ts': [RECENT.reference] };
  const quiz = { 'cedar/a.json': [submission('cedar', 'C', { 'below-zero': '' })] };
  const results = await gradeZip(
    storedZip({ ...files, ...quiz, 'cedar/in-batches.ts': files['ash/in-batches.ts'] }, { '// sound': '// s0und' }),
  );
  expect(standingOf(results)).toEqual({ ash: 'unreadable', birch: 10, cedar: 'held' });
  expect(results.warnings.join()).toMatch(/ash.*checksum is wrong.*cedar.*checksum is wrong/);
});

const [BETTER, WORSE] = [[RECENT.reference], [BATCHES.reference]];

test('names in Shift-JIS are read', async () => {
  const names = { QQQQ: '\x93\x63\x92\x86', ZZZZ: '\x8e\x52\x93\x63' };
  const results = await gradeZip(storedZip({ 'QQQQ/a.ts': BETTER, 'ZZZZ/a.ts': WORSE }, names));
  expect(standingOf(results)).toEqual({ 田中: 10, 山田: 6 });
});

test('names in an unknown code page stay apart', async () => {
  const names = { QQQQ: 'Zo\x82\xff', ZZZZ: 'Zo\x90\xff' };
  const results = await gradeZip(storedZip({ 'QQQQ/a.ts': BETTER, 'ZZZZ/a.ts': WORSE }, names));
  expect(results.students.map(({ score }) => score).sort()).toEqual([10, 6]);
});

test('the Unicode Path field tells apart two folders that fall back on one name', async () => {
  const field = (name) => {
    const head = Buffer.from([1, 0, 0, 0, 0]);
    head.writeUInt32LE(crc32('__/a.ts'), 1);
    return { 28789: Buffer.concat([head, Buffer.from(`${name}/a.ts`)]) };
  };
  const files = { 'QQ/a.ts': [...BETTER, field('李明')], 'ZZ/a.ts': [...WORSE, field('王芳')] };
  const fallback = { 'QQ/a': '__/a', 'ZZ/a': '__/a' };
  expect(standingOf(await gradeZip(storedZip(files, fallback)))).toEqual({ 李明: 10, 王芳: 6 });

  const typed = { 'QQ/a.json': [submission('s1', 'One')], 'ZZ/a.json': [submission('s2', 'Two', ONLY_BATCHES)] };
  expect(standingOf(await gradeZip(storedZip(typed, fallback)))).toEqual({ s1: 20, s2: 6 });
});
