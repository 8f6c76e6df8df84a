import { chmodSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromPs, fromTasklist } from '../../src/runner/compiler/usage.js';
import { BATCHES, scratch, withWorkspace } from '../support/cli.js';
import { installInto } from '../support/installation.js';
import { testNeeding } from '../support/programs.js';

// The stand-ins for the compiler are shell scripts.
describe.skipIf(process.platform === 'win32')('a broken machine is not the mistake of the learner', async () => {
  const test = testNeeding('sh', 'dirname', 'sleep', 'touch', 'dd', 'cat');
  const folder = await withWorkspace();
  const { kata, lib } = installInto(folder);
  renameSync(join(lib, 'tsc'), join(lib, 'real'));
  folder.edit('pack/week-3/02-in-batches/kata.md', (text) =>
    text.replace('---\n', '---\nlimits: { compileTime: 2000 }\n'),
  );
  folder.write({ [BATCHES.file]: BATCHES.reference });
  const REAL = '"$(dirname "$0")/real" "$@"';
  const compilerIs = (script, mode = 0o755) => {
    writeFileSync(join(lib, 'tsc'), `#!/bin/sh\n${script}\n`);
    chmodSync(join(lib, 'tsc'), mode);
  };
  const expectRefusal = async (cause) => {
    const { code, stdout, stderr } = await kata('check in-batches');
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(cause);
    expect(stderr).toMatch(/install kata again/i);
    expect(folder.progress().katas).toEqual({});
  };
  const answersOnce = `read -r header; printf 'Content-Length: 20\\r\\n\\r\\n{"id":1,"result":{}}'; sleep 1`;

  test.each([
    ['may not be run', 'exit 0', /did not start: .*EACCES/, 0o644],
    ['dies at once', 'echo "blocked by policy" >&2; exit 3', /did not start: .*code 3 \(blocked by policy\)/],
    ['is killed at work', `${answersOnce}; kill -9 $$`, /stopped twice: .*SIGKILL/],
  ])('a compiler that %s', async (_, script, cause, mode) => {
    compilerIs(script, mode);
    await expectRefusal(cause);
  });

  test.each(['lib.d.ts', 'lib.es2023.d.ts', 'lib.es2015.core.d.ts'])('a compiler without %s', async (name) => {
    compilerIs(`exec ${REAL}`);
    renameSync(join(lib, name), folder.at(name));
    await expectRefusal(name.slice(4, -5)).finally(() => renameSync(folder.at(name), join(lib, name)));
  });

  test.each([
    ['starts slowly', `sleep 3; exec ${REAL}`],
    ['is kept waiting at work', `exec 3<&0; { dd bs=1 count=85 2>/dev/null; sleep 3; cat; } <&3 | ${REAL}`],
    ['dies once', `[ -e died ] && exec ${REAL}; touch died; ${answersOnce}; kill -9 $$`],
  ])('a compiler that %s still gives the verdict', async (_, script) => {
    compilerIs(script);
    expect(await kata(`check in-batches --file ${BATCHES.file}`)).toMatchObject({ code: 0, stderr: '' });
  });

  test('the libraries are found through a link', async () => {
    rmSync(join(lib, 'tsc'));
    renameSync(join(lib, 'real'), join(lib, 'tsc'));
    renameSync(lib, folder.at('elsewhere'));
    symlinkSync(folder.at('elsewhere'), lib);
    expect(await kata(`check in-batches --file ${BATCHES.file}`)).toMatchObject({ code: 0, stderr: '' });
  });
});

test('memory and processor time are read from ps and tasklist, in any locale', () => {
  const row = (memory) => `"tsc.exe","412","Console","1","${memory}","Unknown","PC\\ana","0:01:03","N/A"\r\n`;
  for (const memory of ['204,800 K', '204.800 K', '204\u00a0800 Ko'])
    expect(fromTasklist(row(memory))).toEqual({ megabytes: 200, cpuTime: 63_000 });
  expect(fromTasklist('INFO: No tasks are running which match the specified criteria.\r\n')).toBeUndefined();
  expect(fromPs('  2048   1:02.50\n')).toEqual({ megabytes: 2, cpuTime: 62_500 });
  expect(fromPs('')).toBeUndefined();
});

test('a Node that lacks what kata needs gets one sentence', async () => {
  const { kata, at } = scratch({ 'old.cjs': 'delete process.getBuiltinModule;' });
  expect(await kata('list', { env: { NODE_OPTIONS: `--require ${JSON.stringify(at('old.cjs'))}` } })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: kata needs Node 20\.19[^\n]*\n$/),
  });
});
