import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { writeTree } from '../../src/support/files.js';

export const BIN = resolve('bin/kata.js');
export const EXAMPLE = resolve('examples/classroom');

const root = realpathSync(mkdtempSync(join(tmpdir(), 'kata test é ')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export function run(program, args, { input = '', ...options } = {}) {
  return new Promise((done) => {
    const child = execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      done({ code: error ? error.code : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** A folder of its own, with a space and an accent in its path, and the real binary to run in it. */
export function scratch(files = {}) {
  const path = mkdtempSync(join(root, 'case-'));
  const at = (...parts) => join(path, ...parts);
  const kata = (args, { cwd = '.', env = {}, input } = {}) =>
    run(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: at(cwd),
      input,
      env: { ...process.env, npm_command: '', NO_COLOR: '1', ...env },
    });
  const json = async (args, options) => {
    const { stdout, stderr } = await kata([...(Array.isArray(args) ? args : args.split(' ')), '--json'], options);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const write = (more) => writeTree(path, Object.entries(more));
  const read = (file) => readFileSync(at(file), 'utf8');
  const edit = (file, change) => write({ [file]: change(read(file)) });
  const tree = (folder) =>
    readdirSync(at(folder), { recursive: true })
      .filter((file) => statSync(at(folder, file)).isFile())
      .map((file) => file.replaceAll('\\', '/'))
      .sort();
  write(files);
  return { path, at, kata, json, write, read, edit, tree };
}

/** With the example's pack in ./pack: the quiz below-zero, then the code katas in-batches and recent-items. */
export function withPack(files = {}) {
  const folder = scratch();
  cpSync(join(EXAMPLE, 'pack'), folder.at('pack'), { recursive: true });
  folder.write(files);
  return folder;
}

export async function withWorkspace(files = {}) {
  const folder = withPack(files);
  await folder.kata('init --pack pack');
  const progress = () => JSON.parse(folder.read(PROGRESS));
  const statuses = async () => (await folder.json('list')).map(({ status }) => status);
  return { ...folder, progress, statuses };
}

const inPack = (file) => readFileSync(join(EXAMPLE, 'pack/week-3', file), 'utf8');

export const PROGRESS = 'kata-workspace/.kata/progress.json';
export const QUIZ_ANSWER = '2\n7 20';
export const BATCHES = {
  file: 'kata-workspace/week-3/02-in-batches/solution.ts',
  starter: inPack('02-in-batches/starter.ts'),
  reference: inPack('02-in-batches/solution.ts'),
  dropsTheRest: inPack('02-in-batches/wrong/drops-the-rest.ts'),
};
export const RECENT = {
  file: 'kata-workspace/week-3/03-recent-items/solution.ts',
  starter: inPack('03-recent-items/starter.ts'),
  reference: inPack('03-recent-items/solution.ts'),
  leaks: inPack('03-recent-items/wrong/leaks.ts'),
};

export const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
