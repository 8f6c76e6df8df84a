import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { kindOf } from '../../src/kinds/kinds.js';
import { loadPack } from '../../src/pack/load.js';
import { kataFiles } from '../../src/pack/write.js';
import { run, scratch } from '../support/cli.js';
import { judge, quizWith, statuses } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

const DATA = { 'words.txt': 'één\r\ntwo\n\nlast', 'more/bytes.bin': Buffer.from([0, 255, 10]) };
const inData = Object.fromEntries(Object.entries(DATA).map(([name, content]) => [`data/${name}`, content]));

const PROGRAM = `import fs, { createReadStream, readFileSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as readline from 'node:readline';
const code = (act) => { try { act(); return 'fine'; } catch (error) { return error.code; } };
console.log(JSON.stringify(readFileSync('data/words.txt', 'utf8')), readFileSync(new URL('./data/more/bytes.bin', import.meta.url)).toString('hex'));
for await (const line of readline.createInterface({ input: createReadStream('data/words.txt') })) console.log('>', line);
await writeFile(path.join('data', 'new.txt'), 'a');
fs.appendFileSync('data/new.txt', 'b');
console.log(await readFile('./data/more/../new.txt', { encoding: 'utf8' }), await readdir('data'), fs.statSync('data/words.txt').size);
fs.mkdirSync('out/deep', { recursive: true });
fs.renameSync('data/new.txt', 'out/deep/moved.txt');
console.log(fs.existsSync('data/new.txt'), fs.readdirSync('out', { withFileTypes: true }).map((entry) => entry.isDirectory()));
console.log([() => readFileSync('absent'), () => readFileSync('data'), () => fs.mkdirSync('out'), () => fs.rmdirSync('out'), () => fs.writeFileSync('no/a', ''), () => fs.rmSync('out', { recursive: true })].map(code).join());
console.log(await new Promise((done) => fs.readFile('absent', 'utf8', (error) => done(error.message.slice(0, 33)))));
const log = fs.createWriteStream('log.txt');
log.write('a');
await new Promise((done) => log.end('b', done));
console.log(readFileSync('log.txt', 'utf8'), await new Promise((done) => fs.createWriteStream('no/a').on('error', (error) => done(error.code))));
console.log(path.basename('a/b.c.ts', '.ts'), path.relative('a/b', 'a/c'), path.extname('a.b'));`;

test.skipIf(process.platform === 'win32')('the disk in memory behaves as a real one does under Node', async () => {
  const folder = scratch(inData);
  writeFileSync(folder.at('program.mjs'), PROGRAM);
  const real = await run(process.execPath, ['program.mjs'], { cwd: folder.path });
  const quiz = quizWith(`// @ts-nocheck\n${PROGRAM}`);
  quiz.files.data = Object.fromEntries(
    Object.entries(DATA).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
  );
  expect([real.stderr, (await judge.solve(quiz)).output]).toEqual(['', real.stdout]);
});

test('the disk is typed, fresh for each test file, and holds nothing real; hidden data is not handed out', async () => {
  const tests = (more) => `import { existsSync, writeFileSync } from 'node:fs';
import { first } from './solution.js';
test('starts fresh', () => { expect(first('data/words.txt')).toBe('één'); writeFileSync('data/words.txt', 'changed'); expect(first('words.txt')).toBe('changed'); });
test('sees nothing else', () => { expect(['/etc/passwd', '../kata.md', 'solution.ts'].filter(existsSync)).toEqual([]); ${more} });`;
  const files = {
    ...inData,
    'hidden-data/secret.txt': 'secret',
    'kata.md': kataMd('code'),
    'starter.ts': '',
    'example.test.ts': tests(`expect(existsSync('data/secret.txt')).toBe(false);`),
    'hidden.test.ts': tests(`expect(first('data/secret.txt')).toBe('secret');`),
  };
  const [kata] = (await loadPack(scratch(packWith({ words: files })).at('pack'))).katas;
  const source = `import * as fs from 'fs'; export const first = (path: string): string => fs.readFileSync(path).toString().split('\\r')[0];`;
  for (const verdict of await judge.judgeEach(kata, [source, source])) {
    expect([verdict.diagnostics, verdict.violations, statuses(verdict)]).toEqual([[], [], Array(4).fill('passed')]);
  }
  const handed = kataFiles({ ...kata, files: await kindOf(kata).handOut(kata, judge) });
  expect(Object.keys(handed).filter((name) => name.includes('data/'))).toEqual([
    'data/more/bytes.bin',
    'data/words.txt',
  ]);
});
