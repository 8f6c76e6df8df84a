import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';
import { kataMd, packWith } from '../support/packs.js';

test.skipIf(process.platform !== 'linux')('verify refuses names that break on Windows or macOS', async () => {
  const quiz = { 'kata.md': kataMd('predict'), 'program.ts': 'console.log(1);' };
  const folder = scratch(
    packWith({ aux: quiz, 'b.': quiz, sum: quiz, Sum: quiz, fine: quiz, given: { ...quiz, 'con.ts': '' } }),
  );
  const { katas } = await folder.json('verify pack');
  expect(Object.fromEntries(katas.map(({ id, problems }) => [id, problems.join()]))).toEqual({
    aux: expect.stringContaining('device'),
    'b.': expect.stringContaining('drops a dot'),
    sum: '',
    Sum: expect.stringContaining('take it for "sum"'),
    fine: '',
    given: expect.stringContaining('con.ts: Windows keeps'),
  });
});
