import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BYTECODE_FOLDER } from '../../src/support/chunk-loader.js';
import { run, scratch } from '../support/cli.js';

function copyOfBuild() {
  const folder = scratch();
  for (const part of ['bin', 'dist/lib', 'dist/chunks']) cpSync(part, folder.at(part), { recursive: true });
  return { ...folder, help: () => run(process.execPath, [folder.at('bin/kata.js'), '--help']) };
}

test('an edit of the same length is not hidden by stored bytecode', async () => {
  const copy = copyOfBuild();
  copy.edit('dist/chunks/cli.chunk', (code) => code.replace('Learn TypeScript', 'Teach TypeScript'));
  expect((await copy.help()).stdout).toContain('Teach TypeScript');
});

test('damaged bytecode is not run', async () => {
  const copy = copyOfBuild();
  for (const name of readdirSync(copy.at('dist/chunks', BYTECODE_FOLDER))) {
    const path = copy.at('dist/chunks', BYTECODE_FOLDER, name);
    const bytes = readFileSync(path);
    writeFileSync(path, bytes.fill(0xff, bytes.length >> 1));
  }
  expect(await copy.help()).toMatchObject({ code: 0, stdout: expect.stringContaining('Learn TypeScript') });
});
